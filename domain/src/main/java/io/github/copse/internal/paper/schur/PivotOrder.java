package io.github.copse.internal.paper.schur;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The paper's labelling: first the vertices to eliminate, by a uniform permutation π, then the kept ones as listed. */
final class PivotOrder {
    private static final int UNPLACED = -1;

    private final int[] positions;
    private final int pivots;

    private PivotOrder(int[] positions, int pivots) {
        this.positions = positions;
        this.pivots = pivots;
    }

    static PivotOrder random(int vertexCount, int[] kept, RandomGenerator random) {
        int pivots = vertexCount - kept.length;
        int[] permutation = new int[pivots];
        for (int i = 0; i < pivots; i++) {
            int other = random.nextInt(i + 1);
            permutation[i] = permutation[other];
            permutation[other] = i;
        }
        int[] positions = new int[vertexCount];
        Arrays.fill(positions, UNPLACED);
        for (int i = 0; i < kept.length; i++) {
            positions[kept[i]] = pivots + i;
        }
        int placed = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            if (positions[vertex] == UNPLACED) {
                positions[vertex] = permutation[placed++];
            }
        }
        return new PivotOrder(positions, pivots);
    }

    int pivots() {
        return pivots;
    }

    int positionOf(int vertex) {
        return positions[vertex];
    }
}
