package io.github.copse.internal.factor;

import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Block;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Resistances between vertices that share a front, for about twice the factorisation's work. It goes down the tree of
 * supernodes, and each hands its children the resistances among their rows.
 */
final class SelectedResistances {
    private static final double[] NOTHING = {};

    private final Multifrontal factor;
    private final FactorShape shape;
    private final EdgeColumns wanted;
    private final BitSet visited;
    private final double[] results;
    /** For a supernode that awaits its turn, its front's square with the rows' part filled in. */
    private final double[][] squares;

    private SelectedResistances(Multifrontal factor, EdgeColumns wanted) {
        this.factor = factor;
        this.shape = factor.shape;
        this.wanted = wanted;
        visited = visitedFor(shape, wanted);
        results = new double[wanted.start(shape.vertexCount())];
        squares = new double[shape.top()][];
        Arrays.fill(squares, NOTHING);
    }

    /** The supernodes whose shares will be read: those with a wanted edge at a pivot, and all above them. */
    static BitSet visitedFor(FactorShape shape, EdgeColumns wanted) {
        BitSet visited = new BitSet();
        for (int node = 0; node < shape.top(); node++) {
            int first = shape.firstPivot(shape.subtreeStart(node));
            visited.set(node, wanted.start(first) < wanted.start(shape.firstPivot(node + 1)));
        }
        return visited;
    }

    /** The memory this takes beside the factor: a front's square, its steps, and its children's squares. */
    static double extraBytes(FactorShape shape, IntPredicate visited) {
        double widest = IntStream.range(0, shape.top())
                .filter(visited)
                .map(shape::frontSize)
                .max()
                .orElse(0);
        return 2 * Double.BYTES * widest * widest;
    }

    /** Returns the resistance across each wanted edge, which the fronts must cover and a path must join. */
    static double[] of(Multifrontal factor, EdgeColumns wanted, Resources resources) {
        SelectedResistances all = new SelectedResistances(factor, wanted);
        new SupernodeSchedule(factor.shape, resources).downwards("resistances", products -> all.new Extender(products));
        return all.results;
    }

    /** One thread's scratch. */
    private final class Extender implements IntConsumer {
        private final SharedProducts products;
        private final ArrayPool pool = new ArrayPool();
        private final int[] slots = new int[shape.vertexCount()];

        Extender(SharedProducts products) {
            this.products = products;
        }

        @Override
        public void accept(int node) {
            if (!visited.get(node)) {
                return;
            }
            int size = shape.frontSize(node);
            double[] square = shape.parent(node) == shape.top() ? pool.take(size * size) : squares[node];
            squares[node] = NOTHING;
            Arrays.fill(square, 0, shape.pivotCount(node) * size, 0);
            Block steps = steps(node);
            Block resistances = new Block(square, 0, size, size, size);
            new DenseResistances(resistances, steps, factor.panels.rootDegrees, shape.firstPivot(node), products)
                    .extend();
            pool.giveBack(steps.data());
            record(node, resistances);
            for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
                squares[child] = visited.get(child) ? inherit(child, resistances) : NOTHING;
            }
            pool.giveBack(square);
        }

        /** Where a walk from each pivot steps, by probability. Entries on and above the diagonal are never read. */
        private Block steps(int node) {
            int pivots = shape.pivotCount(node);
            int size = shape.frontSize(node);
            double[] steps = pool.take(size * pivots);
            double[] inverses = pool.take(pivots);
            for (int pivot = 0; pivot < pivots; pivot++) {
                double rootDegree = factor.panels.rootDegrees[shape.firstPivot(node) + pivot];
                inverses[pivot] = rootDegree == 0 ? 0 : 1 / rootDegree;
            }
            double[] shares = factor.panels.shares;
            for (int slot = 1, from = factor.panels.index(node, pivots, 1); slot < size; slot++) {
                Cancellation.check();
                int count = Math.min(slot, pivots);
                for (int pivot = 0; pivot < count; pivot++) {
                    steps[slot * pivots + pivot] = shares[from + pivot] * inverses[pivot];
                }
                from += count;
            }
            pool.giveBack(inverses);
            return new Block(steps, 0, size, pivots, pivots);
        }

        private void record(int node, Block resistances) {
            factor.fronts.scatterSlots(node, slots);
            int first = shape.firstPivot(node);
            for (int pivot = 0; pivot < shape.pivotCount(node); pivot++) {
                int row = resistances.index(pivot, 0);
                for (int entry = wanted.start(first + pivot); entry < wanted.start(first + pivot + 1); entry++) {
                    results[wanted.edge(entry)] = resistances.data()[row + slots[wanted.laterEnd(entry)]];
                }
            }
        }

        private double[] inherit(int child, Block parent) {
            int pivots = shape.pivotCount(child);
            int size = shape.frontSize(child);
            int firstRow = factor.fronts.rowStart(child);
            int lastRow = factor.fronts.rowStart(child + 1);
            double[] square = pool.take(size * size);
            for (int row = firstRow; row < lastRow; row++) {
                Cancellation.check();
                int shift = (pivots + row - firstRow) * size + pivots - firstRow;
                gather(parent.data(), parent.index(factor.fronts.parentSlot(row), 0), firstRow, lastRow, square, shift);
            }
            return square;
        }

        private void gather(double[] source, int rowStart, int fromRow, int toRow, double[] target, int shift) {
            for (int row = fromRow; row < toRow; row++) {
                target[shift + row] = source[rowStart + factor.fronts.parentSlot(row)];
            }
        }
    }
}
