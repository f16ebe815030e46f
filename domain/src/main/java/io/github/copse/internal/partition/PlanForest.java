package io.github.copse.internal.partition;

import io.github.copse.graph.Graph;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A plan with one spanning tree for each part, and the three stages of changing it: {@link #merge}, {@link #propose}
 * and {@link #accept}. Each takes time in the two parts concerned, and allocates only when a part outgrows its arrays.
 */
final class PlanForest {
    private final PartTree[] trees;
    private final int[] partOf;
    private final AdjacentParts adjacent;
    private final UnionTree union;
    private final PartBorder border;
    private int cutEdges;
    private long moves;

    /** The number of the last move that changed each part. */
    private final long[] lastMoves;

    // The two parts that were merged, and what is proposed in their place.
    private int one;
    private int other;
    private PartTree upper = new PartTree();
    private PartTree lower = new PartTree();
    private final OuterParts aroundUpper;
    private final OuterParts aroundLower;
    private int addedCutEdges;

    /** Draws a tree for each part of a plan whose parts are all connected. They need not be balanced. */
    PlanForest(PartitionProblem problem, int[] plan, UnionTree union, RandomGenerator random) {
        this.union = union;
        partOf = plan.clone();
        border = new PartBorder(problem);
        aroundUpper = new OuterParts(problem, partOf);
        aroundLower = new OuterParts(problem, partOf);
        adjacent = new AdjacentParts(problem.parts);
        lastMoves = new long[problem.parts];
        trees = new PartTree[problem.parts];
        Arrays.setAll(trees, part -> new PartTree());
        for (int vertex = 0; vertex < plan.length; vertex++) {
            trees[plan[vertex]].add(vertex, 0, 0);
        }
        for (int part = 0; part < trees.length; part++) {
            union.draw(trees[part], random);
            union.keepWhole(trees[part]);
            aroundUpper.find(trees[part], part, part);
            for (int i = 0; i < aroundUpper.count(); i++) {
                if (aroundUpper.part(i) > part) {
                    adjacent.join(part, aroundUpper.part(i));
                }
            }
        }
        Graph graph = problem.graph;
        cutEdges = (int) IntStream.range(0, graph.edgeCount())
                .filter(edge -> plan[graph.source(edge)] != plan[graph.target(edge)])
                .count();
    }

    /** Chooses a pair of adjacent parts uniformly, and draws a tree of their union. */
    UnionTree merge(RandomGenerator random) {
        one = adjacent.choosePart(random);
        other = adjacent.chooseNeighbour(one, random);
        union.draw(trees[one], trees[other], random);
        return union;
    }

    /** The population of the first of the two parts that were merged. */
    long mergedSide() {
        return trees[one].population();
    }

    /**
     * Cuts the merged tree at an edge, which proposes two new parts.
     *
     * @return the Metropolis–Hastings ratio of the proposal, if the old parts and the new are all within the bounds
     */
    double propose(int edge) {
        union.cut(edge, upper, lower);
        border.measure(trees[one], trees[other]);
        double oldWeight = border.cutWeight();
        int oldEdges = border.edgeCount();
        border.measure(upper, lower);
        addedCutEdges = border.edgeCount() - oldEdges;
        aroundUpper.find(upper, one, other);
        aroundLower.find(lower, one, other);
        int oldOuterPairs = adjacent.degree(one) + adjacent.degree(other) - 2;
        int newPairs = adjacent.pairCount() - oldOuterPairs + aroundUpper.count() + aroundLower.count();
        return (double) adjacent.pairCount() / newPairs * (oldWeight / border.cutWeight());
    }

    /** Takes the proposal. The new parts are numbered so that most vertices keep their number. */
    void accept() {
        int upperFromOne = 0;
        for (int place = 0; place < upper.size; place++) {
            upperFromOne += partOf[upper.vertices[place]] == one ? 1 : 0;
        }
        int lowerFromOther = lower.size - (trees[one].size - upperFromOne);
        int staying = upperFromOne + lowerFromOther;
        int leaving = upper.size + lower.size - staying;
        adjacent.isolate(one);
        adjacent.isolate(other);
        adjacent.join(one, other);
        upper = replace(staying >= leaving ? one : other, upper, aroundUpper);
        lower = replace(staying >= leaving ? other : one, lower, aroundLower);
        cutEdges += addedCutEdges;
        if (staying > 0 && leaving > 0) {
            moves++;
            lastMoves[one] = moves;
            lastMoves[other] = moves;
        }
    }

    PartTree tree(int part) {
        return trees[part];
    }

    int[] plan() {
        return partOf.clone();
    }

    int cutEdges() {
        return cutEdges;
    }

    /** How many accepted proposals have changed the plan, and not only its trees. */
    long moves() {
        return moves;
    }

    long lastMoveOf(int part) {
        return lastMoves[part];
    }

    /** Returns the old tree, whose arrays serve the next proposal. */
    private PartTree replace(int part, PartTree tree, OuterParts around) {
        for (int place = 0; place < tree.size; place++) {
            partOf[tree.vertices[place]] = part;
        }
        for (int i = 0; i < around.count(); i++) {
            adjacent.join(part, around.part(i));
        }
        PartTree old = trees[part];
        trees[part] = tree;
        return old;
    }
}
