package io.github.copse.internal.factor;

import io.github.copse.internal.base.Workers;

/** A factor with the indexes that undoing it needs. All draws share it. */
final class UndoTables {
    final Multifrontal factor;
    final FrontsByRow appearances;
    final HeavyNeighbours heavy;
    /** Where each front's paths begin on a stack that holds it and its ancestors. */
    final int[] frameStarts;

    final int stackSize;
    final int widestFront;
    /** The input weights in the order of {@link EdgeColumns}, so that a draw reads them in sequence. */
    final double[] edgeWeights;

    UndoTables(Multifrontal factor, FrontsByRow appearances, Workers workers) {
        FactorShape shape = factor.shape;
        this.factor = factor;
        this.appearances = appearances;
        heavy = new HeavyNeighbours(shape, factor.panels, workers);
        frameStarts = new int[shape.top() + 1];
        int deepest = shape.frontSize(shape.top());
        for (int node = shape.top() - 1; node >= 0; node--) {
            frameStarts[node] = frameStarts[shape.parent(node)] + shape.frontSize(shape.parent(node));
            deepest = Math.max(deepest, frameStarts[node] + shape.frontSize(node));
        }
        stackSize = deepest;
        widestFront = Math.max(shape.widestFront(), shape.frontSize(shape.top()));
        edgeWeights = new double[factor.graph.edgeCount()];
        for (int entry = 0; entry < edgeWeights.length; entry++) {
            edgeWeights[entry] = factor.graph.weight(factor.edges.edge(entry));
        }
    }
}
