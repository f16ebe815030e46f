/** Sparsification by leverage bounds, whichever estimator gives them. */
@NullMarked
package io.github.copse.estimators.internal.sampling;

import org.jspecify.annotations.NullMarked;
