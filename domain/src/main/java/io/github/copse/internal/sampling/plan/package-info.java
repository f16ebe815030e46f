/** Chooses a sampler for a graph, by counts and never by the clock. */
@NullMarked
package io.github.copse.internal.sampling.plan;

import org.jspecify.annotations.NullMarked;
