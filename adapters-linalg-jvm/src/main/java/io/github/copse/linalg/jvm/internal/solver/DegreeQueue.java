package io.github.copse.linalg.jvm.internal.solver;

import java.util.Arrays;

/** Vertices by rising degree, in buckets. Within a bucket the latest comes first, which keeps elimination local. */
final class DegreeQueue {
    private static final int NONE = -1;
    private static final int BUCKET = 0;
    private static final int PREVIOUS = 1;
    private static final int NEXT = 2;
    private static final int FIELDS = 3;

    private final int[] heads;
    /** A vertex's fields lie side by side, since they are read together and at random. */
    private final int[] links;

    private int lowest;

    /** Degrees above {@code highestDegree} count as equal. */
    DegreeQueue(int vertexCount, int highestDegree) {
        heads = new int[highestDegree + 1];
        links = new int[Math.multiplyExact(FIELDS, vertexCount)];
        Arrays.fill(heads, NONE);
        Arrays.fill(links, NONE);
    }

    void add(int vertex, int degree) {
        int bucket = Math.min(degree, heads.length - 1);
        int next = heads[bucket];
        links[FIELDS * vertex + BUCKET] = bucket;
        links[FIELDS * vertex + PREVIOUS] = NONE;
        links[FIELDS * vertex + NEXT] = next;
        if (next != NONE) {
            links[FIELDS * next + PREVIOUS] = vertex;
        }
        heads[bucket] = vertex;
        lowest = Math.min(lowest, bucket);
    }

    /** Moves a vertex that is in the queue, and ignores one that is not. */
    void update(int vertex, int degree) {
        int bucket = links[FIELDS * vertex + BUCKET];
        if (bucket != NONE && bucket != Math.min(degree, heads.length - 1)) {
            remove(vertex);
            add(vertex, degree);
        }
    }

    int takeLowest() {
        while (heads[lowest] == NONE) {
            lowest++;
        }
        int vertex = heads[lowest];
        remove(vertex);
        return vertex;
    }

    private void remove(int vertex) {
        int previous = links[FIELDS * vertex + PREVIOUS];
        int next = links[FIELDS * vertex + NEXT];
        if (previous == NONE) {
            heads[links[FIELDS * vertex + BUCKET]] = next;
        } else {
            links[FIELDS * previous + NEXT] = next;
        }
        if (next != NONE) {
            links[FIELDS * next + PREVIOUS] = previous;
        }
        links[FIELDS * vertex + BUCKET] = NONE;
    }
}
