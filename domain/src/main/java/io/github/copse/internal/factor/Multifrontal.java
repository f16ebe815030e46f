package io.github.copse.internal.factor;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Block;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The numeric elimination (Duff and Reid, 1983). Each supernode gathers its own edges and its children's
 * <em>updates</em> into a dense {@link BandedFront}, eliminates its pivots, and passes what they add among its rows to its
 * parent as its own update. No front reads another's shares, so only those that the caller will read are stored.
 */
final class Multifrontal {
    private static final double[][] NO_UPDATE = {};

    final Graph graph;
    final FactorShape shape;
    final EdgeColumns edges;
    final Fronts fronts;
    final Panels panels;
    private final double[][][] updates;

    /** The graph is scaled already, and the fronts cover its edges. */
    Multifrontal(
            Graph graph,
            FactorShape shape,
            EdgeColumns edges,
            Fronts fronts,
            IntPredicate stored,
            Resources resources) {
        this.graph = graph;
        this.shape = shape;
        this.edges = edges;
        this.fronts = fronts;
        panels = new Panels(shape, stored);
        updates = new double[shape.top()][][];
        dropUpdates();
        new SupernodeSchedule(shape, resources).upwards("factoring", Eliminator::new);
    }

    /** Eliminates, and keeps the shares of the supernodes that are {@code stored}. */
    static Multifrontal of(Graph graph, FactorShape shape, IntPredicate stored, Resources resources) {
        resources.kernel().expect(shape.flops() / 2);
        EdgeColumns edges = new EdgeColumns(shape, graph);
        return new Multifrontal(graph, shape, edges, new Fronts(shape, edges), stored, resources);
    }

    /** The update of a child of the top, laid out as {@link BandedFront#rowStart} says. */
    double[][] updateOf(int node) {
        return updates[node];
    }

    void dropUpdates() {
        Arrays.fill(updates, NO_UPDATE);
    }

    /** The scratch for one supernode at a time. */
    private final class Eliminator implements IntConsumer {
        private final SharedProducts products;
        private final ArrayPool pool = new ArrayPool();
        private final int[] slots = new int[shape.vertexCount()];
        private final double[] degrees = new double[Math.min(BandedFront.BAND, shape.vertexCount())];

        Eliminator(SharedProducts products) {
            this.products = products;
        }

        /**
         * In each round every band that is left takes in one more eliminated band, and the first of them is then ready
         * to be eliminated itself. That slower work thus runs beside the other bands' products.
         */
        @Override
        public void accept(int node) {
            BandedFront front = new BandedFront(shape.pivotCount(node), shape.rowCount(node));
            fronts.scatterSlots(node, slots);
            for (int round = 0; round <= front.pivotBands(); round++) {
                int first = round;
                products.workers().forEach(front.bandCount() - first, i -> advance(node, front, first, first + i));
                if (round == 0) {
                    releaseChildren(node);
                } else {
                    pool.giveBack(front.band(round - 1).data());
                }
            }
            updates[node] = front.bandCount() > front.pivotBands() ? front.update() : NO_UPDATE;
        }

        private void advance(int node, BandedFront front, int round, int band) {
            if (round == 0) {
                assemble(node, front.open(band, pool), front.corner(band));
            } else {
                front.addCliques(round - 1, band, products);
            }
            if (band == round && band < front.pivotBands()) {
                DenseElimination.eliminateRows(front.band(band), degrees, products);
                panels.store(node, front.corner(band), front.band(band), degrees);
            }
        }

        private void assemble(int node, Block band, int corner) {
            if (corner < shape.pivotCount(node)) {
                for (int row = 0; row < band.rows(); row++) {
                    addEdgesOf(shape.firstPivot(node) + corner + row, band.data(), band.index(row, -corner));
                }
            }
            for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
                addUpdate(child, band, corner);
            }
        }

        private void addEdgesOf(int position, double[] target, int rowStart) {
            for (int entry = edges.start(position); entry < edges.start(position + 1); entry++) {
                target[rowStart + slots[edges.laterEnd(entry)]] += graph.weight(edges.edge(entry));
            }
        }

        /** Adds those rows of a child's update that fall in the band. Their slots rise with them. */
        private void addUpdate(int child, Block band, int corner) {
            int firstRow = fronts.rowStart(child);
            int size = shape.rowCount(child);
            for (int i = 0; i < size - 1; i++) {
                int row = fronts.parentSlot(firstRow + i) - corner;
                if (row >= band.rows()) {
                    return;
                }
                if (row >= 0) {
                    double[] source = updates[child][i / BandedFront.BAND];
                    int shift = BandedFront.rowStart(size, i) - firstRow;
                    scatterAdd(source, shift, firstRow + i + 1, firstRow + size, band.data(), band.index(row, -corner));
                }
            }
        }

        private void scatterAdd(double[] source, int shift, int fromRow, int toRow, double[] target, int rowStart) {
            for (int row = fromRow; row < toRow; row++) {
                target[rowStart + fronts.parentSlot(row)] += source[shift + row];
            }
        }

        private void releaseChildren(int node) {
            for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
                for (double[] band : updates[child]) {
                    pool.giveBack(band);
                }
                updates[child] = NO_UPDATE;
            }
        }
    }
}
