package io.github.copse.internal.graph;

import java.util.Arrays;

/** The multi-edges at one vertex, as one bundle of equal copies for each neighbour. It is reused between vertices. */
public final class Star {
    private final int[] neighbours;
    private final double[] weights;
    private final double[] copies;
    private final int[] indexOf;
    private int size;

    public Star(int vertexCount) {
        neighbours = new int[vertexCount];
        weights = new double[vertexCount];
        copies = new double[vertexCount];
        indexOf = new int[vertexCount];
        Arrays.fill(indexOf, -1);
    }

    public void clear() {
        for (int i = 0; i < size; i++) {
            indexOf[neighbours[i]] = -1;
            weights[i] = 0;
            copies[i] = 0;
        }
        size = 0;
    }

    /** Parallel bundles merge. Sharing their weight evenly leaves no copy with more leverage than the heaviest had. */
    public void add(int neighbour, double weight, double copyCount) {
        // A new neighbour's -1 becomes the next free index, with no branch for the processor to guess.
        int isNew = indexOf[neighbour] >> 31;
        int index = indexOf[neighbour] + (isNew & (size + 1));
        size -= isNew;
        indexOf[neighbour] = index;
        neighbours[index] = neighbour;
        weights[index] += weight;
        copies[index] += copyCount;
    }

    /** Returns the number of neighbours. */
    public int size() {
        return size;
    }

    public int neighbour(int index) {
        return neighbours[index];
    }

    /** Returns the weight of all the copies together. */
    public double weight(int index) {
        return weights[index];
    }

    /** Exact cliques leave fractions of copies. Rounding up only makes each copy lighter. */
    public double copies(int index) {
        return Math.max(1, Math.ceil(copies[index]));
    }

    public double fractionalCopies(int index) {
        return copies[index];
    }

    public double degree() {
        double degree = 0;
        for (int i = 0; i < size; i++) {
            degree += weights[i];
        }
        return degree;
    }

    public double copyCount() {
        double count = 0;
        for (int i = 0; i < size; i++) {
            count += copies(i);
        }
        return count;
    }
}
