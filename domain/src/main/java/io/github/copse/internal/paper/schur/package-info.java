/** Approximate Schur complements, by sampled Gaussian elimination. */
@NullMarked
package io.github.copse.internal.paper.schur;

import org.jspecify.annotations.NullMarked;
