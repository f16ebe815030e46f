package io.github.copse.internal.partition;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Which parts touch which. No operation takes time in the number of parts, only in that of a part's neighbours. */
final class AdjacentParts {
    private final int[][] neighbours;
    private final int[] degrees;
    private int pairCount;

    /** No part has ever had more neighbours. */
    private int mostNeighbours;

    AdjacentParts(int parts) {
        neighbours = new int[parts][4];
        degrees = new int[parts];
    }

    int pairCount() {
        return pairCount;
    }

    int degree(int part) {
        return degrees[part];
    }

    /** Chooses a part in proportion to its degree, by rejection. With {@link #chooseNeighbour} a pair is uniform. */
    int choosePart(RandomGenerator random) {
        while (true) {
            int part = random.nextInt(degrees.length);
            if (random.nextInt(mostNeighbours) < degrees[part]) {
                return part;
            }
        }
    }

    int chooseNeighbour(int part, RandomGenerator random) {
        return neighbours[part][random.nextInt(degrees[part])];
    }

    /** Takes two parts that are not joined yet. */
    void join(int one, int other) {
        append(one, other);
        append(other, one);
        pairCount++;
    }

    /** Parts a part from all its neighbours. */
    void isolate(int part) {
        for (int i = 0; i < degrees[part]; i++) {
            int neighbour = neighbours[part][i];
            int[] theirs = neighbours[neighbour];
            int place = 0;
            while (theirs[place] != part) {
                place++;
            }
            theirs[place] = theirs[--degrees[neighbour]];
        }
        pairCount -= degrees[part];
        degrees[part] = 0;
    }

    private void append(int part, int neighbour) {
        if (degrees[part] == neighbours[part].length) {
            neighbours[part] = Arrays.copyOf(neighbours[part], 2 * degrees[part]);
        }
        neighbours[part][degrees[part]++] = neighbour;
        mostNeighbours = Math.max(mostNeighbours, degrees[part]);
    }
}
