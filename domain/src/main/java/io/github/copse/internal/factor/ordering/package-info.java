/** Elimination orders that keep the factor sparse, and what an order will cost. */
@NullMarked
package io.github.copse.internal.factor.ordering;

import org.jspecify.annotations.NullMarked;
