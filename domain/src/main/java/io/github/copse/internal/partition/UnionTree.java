package io.github.copse.internal.partition;

import static io.github.copse.internal.sampling.subgraph.SubgraphSampler.NO_PARENT;

import io.github.copse.internal.graph.Adjacency;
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

    private static final int MEMBERS_PER_CANDIDATE = 8;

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
        drawOnMembers(middle(one.size), random);
    }

    void draw(PartTree part, RandomGenerator random) {
        members.clear();
        members.add(part.vertices, part.size);
        drawOnMembers(middle(part.size), random);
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

    /**
     * Walks soonest find a vertex that has many edges and lies in the middle, which for two parts is near their border.
     * Looking at a few members finds a good one.
     */
    private int middle(int firstOfOther) {
        Adjacency adjacency = problem.adjacency;
        int best = 0;
        int bestScore = 0;
        for (int member = 0; member < members.size(); member += MEMBERS_PER_CANDIDATE) {
            int vertex = members.vertex(member);
            int inside = 0;
            int onBorder = 0;
            for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                int neighbour = members.indexOf(adjacency.neighbour(slot));
                inside += neighbour == Subgraph.OUTSIDE ? 0 : 1;
                onBorder |=
                        neighbour != Subgraph.OUTSIDE && (neighbour < firstOfOther) != (member < firstOfOther) ? 1 : 0;
            }
            if (inside << onBorder > bestScore) {
                best = member;
                bestScore = inside << onBorder;
            }
        }
        return best;
    }

    /** Lists the leaves, and then each member as soon as its last child has passed its population up. */
    private void drawOnMembers(int middle, RandomGenerator random) {
        sampler.draw(members, middle, random, parents);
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
