/** Leverage bounds and sparsification by Johnson–Lindenstrauss projection. */
@NullMarked
package io.github.copse.estimators.internal.jl;

import org.jspecify.annotations.NullMarked;
