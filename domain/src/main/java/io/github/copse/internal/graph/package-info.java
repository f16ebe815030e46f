/** The structure of a graph: its adjacency, components, forests and weight scale. */
@NullMarked
package io.github.copse.internal.graph;

import org.jspecify.annotations.NullMarked;
