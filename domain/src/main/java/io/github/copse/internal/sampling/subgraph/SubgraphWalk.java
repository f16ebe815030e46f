package io.github.copse.internal.sampling.subgraph;

import io.github.copse.internal.sampling.walk.Walks;
import io.github.copse.spi.Cancellation;
import java.util.random.RandomGenerator;

/**
 * Wilson's algorithm on the whole graph's tables, so that a subgraph needs no preparation. A step that would leave the
 * subgraph stays where it is. That is a loop, which is erased like any other, and the steps that remain have their
 * right proportions.
 */
final class SubgraphWalk implements SubgraphSampler {
    private static final int IN_TREE = -1;
    private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

    private final Walks walks;

    /** Each member's next step, drawn ahead so that the walk does not wait for the tables. */
    private final int[] ready;

    SubgraphWalk(Walks walks, int vertexCount) {
        this.walks = walks;
        ready = new int[vertexCount];
    }

    @Override
    public void draw(Subgraph subgraph, RandomGenerator random, int[] parents) {
        int size = subgraph.size();
        for (int member = 0; member < size; member++) {
            ready[member] = step(subgraph, member, random);
        }
        int root = random.nextInt(size);
        ready[root] = IN_TREE;
        parents[root] = NO_PARENT;
        int taken = 0;
        for (int start = 0; start < size; start++) {
            int member = start;
            for (int next = ready[member]; next != IN_TREE; next = ready[member]) {
                ready[member] = step(subgraph, member, random);
                parents[member] = next;
                member = next;
                if ((++taken & (STEPS_BETWEEN_CHECKS - 1)) == 0) {
                    Cancellation.check();
                }
            }
            for (member = start; ready[member] != IN_TREE; member = parents[member]) {
                ready[member] = IN_TREE;
            }
        }
    }

    private int step(Subgraph subgraph, int member, RandomGenerator random) {
        int next = subgraph.indexOf(walks.neighbour(subgraph.vertex(member), random.nextLong()));
        // OUTSIDE is -1, so this turns it into the member itself, with no branch to mispredict.
        return next + ((member + 1) & (next >> 31));
    }
}
