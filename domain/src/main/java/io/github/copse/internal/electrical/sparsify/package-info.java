/** The steps that every sample by leverage scores shares. */
@NullMarked
package io.github.copse.internal.electrical.sparsify;

import org.jspecify.annotations.NullMarked;
