package io.github.copse.internal.partition;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.sampling.subgraph.Subgraph;

/**
 * Measures the border between two adjacent parts, in time linear in their size.
 *
 * <p>Its <em>cut weight</em> is the sum, over the edges {@code e} between the parts, of {@code w(e)/b(e)}. Here
 * {@code b(e)} counts the balanced edges of the tree that {@code e} makes of the parts' two trees. Times the weights of
 * those trees, it is proportional to the chance that a step on their union proposes them.
 */
final class PartBorder {
    private final PartitionProblem problem;
    private final Subgraph members;

    /** For each member, the balanced edges in its own part's tree if the other part hangs from that member. */
    private final int[] balancedEdges;

    private int edgeCount;
    private double cutWeight;

    PartBorder(PartitionProblem problem) {
        this.problem = problem;
        members = new Subgraph(problem.graph.vertexCount());
        balancedEdges = new int[problem.graph.vertexCount()];
    }

    /** The cut weight has a meaning only if both parts are within the bounds. */
    void measure(PartTree one, PartTree other) {
        PartTree smaller = one.size <= other.size ? one : other;
        PartTree larger = one.size <= other.size ? other : one;
        members.clear();
        members.add(smaller.vertices, smaller.size);
        members.add(larger.vertices, larger.size);
        long leastSide = problem.bounds.leastSideOf(one.population() + other.population());
        countBalancedEdges(smaller, 0, leastSide);
        countBalancedEdges(larger, smaller.size, leastSide);
        Adjacency adjacency = problem.adjacency;
        edgeCount = 0;
        cutWeight = 0;
        for (int member = 0; member < smaller.size; member++) {
            int vertex = smaller.vertices[member];
            for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                int across = members.indexOf(adjacency.neighbour(slot));
                if (across >= smaller.size) {
                    edgeCount++;
                    cutWeight += problem.graph.weight(adjacency.edge(slot))
                            / (1 + balancedEdges[member] + balancedEdges[across]);
                }
            }
        }
    }

    int edgeCount() {
        return edgeCount;
    }

    double cutWeight() {
        return cutWeight;
    }

    /**
     * An edge of this tree is balanced if its side away from the other part holds {@code leastSide}; the near side holds
     * all the other part, which is enough. The far side is the subtree below the edge, unless the other part hangs from
     * that subtree. So moving down one edge changes the count by that edge alone.
     */
    private void countBalancedEdges(PartTree tree, int offset, long leastSide) {
        int fromRoot = 0;
        for (int place = 1; place < tree.size; place++) {
            fromRoot += tree.below[place] >= leastSide ? 1 : 0;
        }
        balancedEdges[offset] = fromRoot;
        for (int place = 1; place < tree.size; place++) {
            balancedEdges[offset + place] = balancedEdges[offset + tree.parents[place]]
                    - (tree.below[place] >= leastSide ? 1 : 0)
                    + (tree.population() - tree.below[place] >= leastSide ? 1 : 0);
        }
    }
}
