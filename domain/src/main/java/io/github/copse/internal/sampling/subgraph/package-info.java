/** Trees of many small subgraphs of one graph, each drawn once, with nothing allocated in the steady state. */
@NullMarked
package io.github.copse.internal.sampling.subgraph;

import org.jspecify.annotations.NullMarked;
