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
    public void draw(Subgraph subgraph, int middle, RandomGenerator random, int[] parents) {
        int size = subgraph.size();
        for (int member = 0; member < size; member++) {
            ready[member] = step(subgraph, member, random);
        }
        ready[middle] = IN_TREE;
        parents[middle] = NO_PARENT;
        for (int start = 0; start < size; start++) {
            if ((start + 1) % STEPS_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            int reached = walk(subgraph, start, random, parents);
            while (ready[reached] != IN_TREE) {
                Cancellation.check();
                reached = walk(subgraph, reached, random, parents);
            }
            for (int member = start; ready[member] != IN_TREE; member = parents[member]) {
                ready[member] = IN_TREE;
            }
        }
    }

    /**
     * Walks to the tree, or pauses on the way, and returns where it is. Looking for an interrupt inside this loop would
     * have the compiler reload every table at each step.
     */
    private int walk(Subgraph subgraph, int from, RandomGenerator random, int[] parents) {
        int member = from;
        for (int left = STEPS_BETWEEN_CHECKS, next = ready[member]; next != IN_TREE && left != 0; left--) {
            ready[member] = step(subgraph, member, random);
            parents[member] = next;
            member = next;
            next = ready[member];
        }
        return member;
    }

    private int step(Subgraph subgraph, int member, RandomGenerator random) {
        int next = subgraph.indexOf(walks.neighbour(subgraph.vertex(member), random.nextLong()));
        // OUTSIDE is -1, so this turns it into the member itself, with no branch to mispredict.
        return next + ((member + 1) & (next >> 31));
    }
}
