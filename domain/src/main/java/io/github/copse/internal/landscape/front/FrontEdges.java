package io.github.copse.internal.landscape.front;

/** The input's edges that one front took in, with slots for their ends. */
final class FrontEdges {
    final int[] sources;
    final int[] targets;
    final int[] ids;
    final double[] weights;
    int count;

    FrontEdges(int capacity) {
        sources = new int[capacity];
        targets = new int[capacity];
        ids = new int[capacity];
        weights = new double[capacity];
    }

    void add(int source, int target, double weight, int id) {
        sources[count] = source;
        targets[count] = target;
        ids[count] = id;
        weights[count++] = weight;
    }
}
