/** Sparsification by leverage bounds, whichever estimator gives them. */
@NullMarked
package io.github.copse.internal.electrical.sparsify;

import org.jspecify.annotations.NullMarked;
