/** Leverage bounds and sparsification from paths alone. */
@NullMarked
package io.github.copse.estimators.internal.combinatorial;

import org.jspecify.annotations.NullMarked;
