/** The paper's sampler, which decides edge by edge on ever smaller Schur complements. */
@NullMarked
package io.github.copse.internal.paper.recursion;

import org.jspecify.annotations.NullMarked;
