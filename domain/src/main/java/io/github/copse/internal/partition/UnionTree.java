package io.github.copse.internal.partition;

import static io.github.copse.internal.sampling.subgraph.SubgraphSampler.NO_PARENT;

import io.github.copse.internal.sampling.subgraph.Subgraph;
import io.github.copse.internal.sampling.subgraph.SubgraphSampler;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A random spanning tree of some vertices, ready to be cut in two. It is drawn again and again in the same space. Its
 * edges are numbered from 0, each after all those below it.
 */
final class UnionTree {
    /** Stands for no edge. */
    static final int NO_CUT = -1;

    private final PartitionProblem problem;
    private final SubgraphSampler sampler;
    private final Subgraph members;
    private final int[] parents;
    private final long[] below;

    /** The member below each edge, and then the root. */
    private final int[] upwards;

    /** For each member, its children that are not listed yet. A cut keeps its side and place here. */
    private final int[] scratch;

    UnionTree(PartitionProblem problem) {
        int n = problem.graph.vertexCount();
        this.problem = problem;
        sampler = problem.trees.samplers().get();
        members = new Subgraph(n);
        parents = new int[n];
        below = new long[n];
        upwards = new int[n + 1];
        scratch = new int[n];
    }

    void draw(PartTree one, PartTree other, RandomGenerator random) {
        members.clear();
        members.add(one.vertices, one.size);
        members.add(other.vertices, other.size);
        drawOnMembers(random);
    }

    void draw(PartTree part, RandomGenerator random) {
        members.clear();
        members.add(part.vertices, part.size);
        drawOnMembers(random);
    }

    int edgeCount() {
        return members.size() - 1;
    }

    long population() {
        return populationBelow(edgeCount());
    }

    long populationBelow(int edge) {
        return below[upwards[edge]];
    }

    /** Chooses uniformly among the edges that leave both sides within the bounds, or returns {@link #NO_CUT}. */
    int chooseBalancedEdge(RandomGenerator random) {
        long least = problem.bounds.leastSideOf(population());
        long most = population() - least;
        int count = 0;
        for (int edge = 0; edge < edgeCount(); edge++) {
            if (populationBelow(edge) >= least && populationBelow(edge) <= most) {
                scratch[count++] = edge;
            }
        }
        return count == 0 ? NO_CUT : scratch[random.nextInt(count)];
    }

    /** Moves the two sides of an edge into two parts. The tree is spent after that. */
    void cut(int edge, PartTree upper, PartTree lower) {
        int top = upwards[edge];
        for (int member = parents[top]; member != NO_PARENT; member = parents[member]) {
            below[member] -= below[top];
        }
        moveInto(upper, top, lower);
    }

    /** Moves the whole tree into a part. */
    void keepWhole(PartTree part) {
        moveInto(part, NO_CUT, part);
    }

    /** A member's place is kept as it is in the upper part, and as its complement in the lower one. */
    private void moveInto(PartTree upper, int topOfLower, PartTree lower) {
        upper.size = 0;
        lower.size = 0;
        for (int edge = edgeCount(); edge >= 0; edge--) {
            int member = upwards[edge];
            int above = member == topOfLower ? ~0 : parents[member] == NO_PARENT ? 0 : scratch[parents[member]];
            int flip = above >> 31;
            scratch[member] =
                    (above < 0 ? lower : upper).add(members.vertex(member), above ^ flip, below[member]) ^ flip;
        }
    }

    /** Lists the leaves, and then each member as soon as its last child has passed its population up. */
    private void drawOnMembers(RandomGenerator random) {
        sampler.draw(members, random, parents);
        int size = members.size();
        int[] children = scratch;
        Arrays.fill(children, 0, size, 0);
        for (int member = 0; member < size; member++) {
            below[member] = problem.populations.at(members.vertex(member));
            if (parents[member] != NO_PARENT) {
                children[parents[member]]++;
            }
        }
        // A member is always written at the list's end, and the end moves on if it has no child left: no branch.
        int listed = 0;
        for (int member = 0; member < size; member++) {
            upwards[listed] = member;
            listed += (children[member] - 1) >>> 31;
        }
        for (int edge = 0; edge < size - 1; edge++) {
            int parent = parents[upwards[edge]];
            below[parent] += below[upwards[edge]];
            upwards[listed] = parent;
            listed += (--children[parent] - 1) >>> 31;
        }
    }
}
