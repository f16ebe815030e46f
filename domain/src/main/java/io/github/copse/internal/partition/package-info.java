/** Markov chains on the ways to cut a graph into connected parts of equal population. */
@NullMarked
package io.github.copse.internal.partition;

import org.jspecify.annotations.NullMarked;
