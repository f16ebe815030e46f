/** Exact, subtraction-free elimination, and all that one factor gives: trees, counts and resistances. */
@NullMarked
package io.github.copse.internal.factor;

import org.jspecify.annotations.NullMarked;
