package io.github.copse.internal.sampling.walk;

import io.github.copse.internal.graph.Adjacency;

/** With equal weights a step is just a slot of the adjacency, and needs no table. */
record EvenSteps(Adjacency adjacency) implements Steps {
    /** The slot is the whole part of a 63-bit fraction times the degree, as in {@link AliasSteps#choose}. */
    @Override
    public int choose(int vertex, long randomBits) {
        return adjacency.start(vertex) + (int) Math.multiplyHigh(randomBits >>> 1, 2L * adjacency.degree(vertex));
    }

    @Override
    public int destination(int step) {
        return adjacency.neighbour(step);
    }

    @Override
    public int edge(int step) {
        return adjacency.edge(step);
    }
}
