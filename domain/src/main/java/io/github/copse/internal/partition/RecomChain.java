package io.github.copse.internal.partition;

import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One chain of Forest ReCom (Autry, Carter, Herschlag, Hunter and Mattingly, arXiv:1911.01503). A step merges two
 * adjacent parts, draws a tree of their union, and proposes to cut one of its balanced edges.
 *
 * <p>Two trees of weight {@code W} are proposed with probability {@code W·S/(P·Z)}, where {@code S} is their border's
 * {@linkplain PartBorder cut weight}, {@code P} counts the adjacent pairs, and {@code Z} is the weight of all trees of
 * the union. The way back has the same {@code Z}. So accepting with probability {@code P(old)/P(new)·S(old)/S(new)}
 * gives each forest a probability proportional to its weight, and each plan one proportional to the product of its
 * parts' weighted tree counts. Plain ReCom accepts every proposal, and its law is not known.
 */
public final class RecomChain {
    private static final int BYTES_PER_VERTEX = 160;
    private static final int BYTES_PER_PART = 400;
    private static final int BYTES_WHEN_EMPTY = 2000;

    private final PartitionProblem problem;
    private final boolean corrected;
    private final List<VertexAmounts> tallies;
    private final RandomGenerator random;
    private final PlanForest forest;
    private long steps;
    private List<FrozenPart> frozen = List.of();
    private long frozenAtMove = -1;

    /**
     * Starts at a plan that has passed {@link PartitionProblem#check}.
     *
     * @param corrected whether to take the acceptance step, without which this is plain ReCom
     */
    public RecomChain(
            PartitionProblem problem,
            int[] start,
            boolean corrected,
            List<VertexAmounts> tallies,
            RandomGenerator random) {
        this.problem = problem;
        this.corrected = corrected;
        this.tallies = tallies;
        this.random = random;
        forest = new PlanForest(problem, start, new UnionTree(problem), random);
    }

    /** About what one chain holds, in its trees and its scratch space. */
    public static double bytes(int vertices, int parts) {
        return BYTES_WHEN_EMPTY + (double) BYTES_PER_VERTEX * vertices + (double) BYTES_PER_PART * parts;
    }

    /** A step that finds no balanced edge, or whose proposal is refused, stays where it is and still counts. */
    public void advance(long count) {
        for (long end = steps + count; steps < end; steps++) {
            Cancellation.check();
            int edge = forest.merge(random).chooseBalancedEdge(random);
            if (edge != UnionTree.NO_CUT) {
                double ratio = forest.propose(edge);
                if (!corrected || random.nextDouble() < ratio) {
                    forest.accept();
                }
            }
        }
    }

    public long steps() {
        return steps;
    }

    public int cutEdges() {
        return forest.cutEdges();
    }

    /** How many steps have changed the plan. */
    public long moves() {
        return forest.moves();
    }

    /** Returns the parts as they stand. Those that have not changed since the last call are shared with its result. */
    public List<FrozenPart> parts() {
        if (frozenAtMove < forest.moves()) {
            FrozenPart[] parts = new FrozenPart[problem.parts];
            Arrays.setAll(parts, part -> forest.lastMoveOf(part) > frozenAtMove ? freeze(part) : frozen.get(part));
            frozen = List.of(parts);
            frozenAtMove = forest.moves();
        }
        return frozen;
    }

    private FrozenPart freeze(int part) {
        PartTree tree = forest.tree(part);
        return new FrozenPart(Arrays.copyOf(tree.vertices, tree.size), problem.populations, tallies);
    }
}
