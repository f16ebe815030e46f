/** Measures how far one Laplacian is from another. */
@NullMarked
package io.github.copse.internal.electrical.spectral;

import org.jspecify.annotations.NullMarked;
