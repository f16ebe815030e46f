package io.github.copse.internal.partition;

import io.github.copse.internal.graph.Adjacency;

/** The parts that some vertices touch, each listed once. */
final class OuterParts {
    private final Adjacency adjacency;
    private final int[] partOf;
    private final int[] found;
    private final boolean[] seen;
    private int count;

    /** Reads {@code partOf} as it stands at each search. */
    OuterParts(PartitionProblem problem, int[] partOf) {
        this.adjacency = problem.adjacency;
        this.partOf = partOf;
        found = new int[problem.parts];
        seen = new boolean[problem.parts];
    }

    /** Lists the parts next to a tree's vertices, other than the two given. */
    void find(PartTree tree, int one, int other) {
        count = 0;
        seen[one] = true;
        seen[other] = true;
        for (int place = 0; place < tree.size; place++) {
            int vertex = tree.vertices[place];
            for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                int part = partOf[adjacency.neighbour(slot)];
                if (!seen[part]) {
                    seen[part] = true;
                    found[count++] = part;
                }
            }
        }
        seen[one] = false;
        seen[other] = false;
        for (int i = 0; i < count; i++) {
            seen[found[i]] = false;
        }
    }

    int count() {
        return count;
    }

    int part(int index) {
        return found[index];
    }
}
