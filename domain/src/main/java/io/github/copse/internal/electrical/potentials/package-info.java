/** What every back end's Laplacian solver shares, and the checks of its answers. */
@NullMarked
package io.github.copse.internal.electrical.potentials;

import org.jspecify.annotations.NullMarked;
