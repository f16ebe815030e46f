package io.github.copse.internal.partition;

import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.Remedy;
import io.github.copse.spi.Cancellation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.random.RandomGenerator;

/**
 * Finds a balanced plan to start from. It cuts the map into connected parts as evenly as a few trees allow. Then it
 * merges and cuts pairs again, never letting the total excess over the bounds grow, until none is left. A step that
 * only passes an excess on is taken too, so that the excess can travel to a part that has room.
 *
 * <p>The plan follows no particular law. The effort is bounded by a count of steps, so the search always ends, and
 * ends the same way on every machine.
 */
public final class StartSearch {
    private static final int ATTEMPTS = 8;

    // An attempt ends after so many steps for each part without progress: as many as visit VISITS vertices, in bounds.
    private static final int VISITS = 2_000_000;
    private static final int LEAST_PATIENCE = 20;
    private static final int MOST_PATIENCE = 2000;

    private final PartitionProblem problem;
    private final RandomGenerator random;
    private final UnionTree tree;

    /** Connected vertices that are to become the parts from {@code first} on. */
    private record Piece(PartTree vertices, int first, int parts) {}

    private StartSearch(PartitionProblem problem, RandomGenerator random) {
        this.problem = problem;
        this.random = random;
        tree = new UnionTree(problem);
    }

    /** Returns each vertex's part. */
    public static int[] find(PartitionProblem problem, RandomGenerator random) {
        StartSearch search = new StartSearch(problem, random);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            PlanForest forest = new PlanForest(problem, search.roughPlan(), search.tree, random);
            if (search.balance(forest)) {
                return forest.plan();
            }
        }
        throw new ImpossiblePartitionException(
                "the search found no plan of " + problem.parts + " connected parts that each hold "
                        + problem.boundsText() + ", and there may be none",
                -1,
                -1,
                Remedy.LARGER_IMBALANCE,
                Remedy.FEWER_PARTS,
                Remedy.STARTING_PLAN);
    }

    private int[] roughPlan() {
        int[] plan = new int[problem.graph.vertexCount()];
        PartTree all = new PartTree();
        for (int vertex = 0; vertex < plan.length; vertex++) {
            all.add(vertex, 0, 0);
        }
        Deque<Piece> pieces = new ArrayDeque<>();
        pieces.push(new Piece(all, 0, problem.parts));
        while (!pieces.isEmpty()) {
            Cancellation.check();
            Piece piece = pieces.pop();
            if (piece.parts > 1) {
                divide(piece, pieces);
            } else {
                for (int place = 0; place < piece.vertices.size; place++) {
                    plan[piece.vertices.vertices[place]] = piece.first;
                }
            }
        }
        return plan;
    }

    /** Cuts the edge whose sides come nearest, for each of their parts, to holding a whole number of parts. */
    private void divide(Piece piece, Deque<Piece> pieces) {
        tree.draw(piece.vertices, random);
        double mean = Math.max(1, (double) tree.population()) / piece.parts;
        int best = 0;
        int bestParts = 1;
        double leastError = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < tree.edgeCount(); edge++) {
            double shares = tree.populationBelow(edge) / mean;
            int parts = (int) Math.max(1, Math.min(piece.parts - 1, Math.round(shares)));
            // The added unit prefers an even cut among exact ones, which keeps the recursion shallow.
            double error = (Math.abs(shares - parts) + 1 / mean) / Math.min(parts, piece.parts - parts);
            if (error < leastError) {
                best = edge;
                bestParts = parts;
                leastError = error;
            }
        }
        PartTree upper = new PartTree();
        PartTree lower = new PartTree();
        tree.cut(best, upper, lower);
        int lowerParts = Math.max(piece.parts - upper.size, Math.min(bestParts, lower.size));
        pieces.push(new Piece(lower, piece.first, lowerParts));
        pieces.push(new Piece(upper, piece.first + lowerParts, piece.parts - lowerParts));
    }

    private boolean balance(PlanForest forest) {
        long excess = 0;
        for (int part = 0; part < problem.parts; part++) {
            excess += problem.bounds.excess(forest.tree(part).population());
        }
        long patience = (long) problem.parts
                * Math.max(LEAST_PATIENCE, Math.min(MOST_PATIENCE, VISITS / problem.graph.vertexCount()));
        long idle = 0;
        while (excess > 0 && idle < patience) {
            Cancellation.check();
            long gain = recut(forest);
            excess -= gain;
            idle = gain > 0 ? 0 : idle + 1;
        }
        return excess == 0;
    }

    /** Takes one of the best cuts of a merged pair unless it is worse than theirs, and returns the fall in excess. */
    private long recut(PlanForest forest) {
        forest.merge(random);
        long before = excessWithSide(forest.mergedSide());
        long least = before;
        int best = UnionTree.NO_CUT;
        int ties = 0;
        for (int edge = 0; edge < tree.edgeCount(); edge++) {
            long excess = excessWithSide(tree.populationBelow(edge));
            if (excess <= least) {
                ties = excess < least ? 1 : ties + 1;
                least = excess;
                best = random.nextInt(ties) == 0 ? edge : best;
            }
        }
        if (best != UnionTree.NO_CUT) {
            forest.propose(best);
            forest.accept();
        }
        return before - least;
    }

    private long excessWithSide(long side) {
        return problem.bounds.excess(side) + problem.bounds.excess(tree.population() - side);
    }
}
