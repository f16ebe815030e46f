package io.github.copse.internal.factor;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Block;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The numeric elimination. Each supernode gathers its own edges and its children's <em>updates</em> into a dense front,
 * eliminates its pivots, and passes what they add among its rows to its parent as its own update.
 */
final class Multifrontal {
    private static final double[] NO_UPDATE = {};

    final Graph graph;
    final FactorShape shape;
    final EdgeColumns edges;
    final Fronts fronts;
    final Panels panels;
    private final double[][] updates;

    /** The graph is scaled already, and the fronts cover its edges. */
    Multifrontal(Graph graph, FactorShape shape, EdgeColumns edges, Fronts fronts, Resources resources) {
        this.graph = graph;
        this.shape = shape;
        this.edges = edges;
        this.fronts = fronts;
        panels = new Panels(shape);
        updates = new double[shape.top()][];
        Arrays.fill(updates, NO_UPDATE);
        new SupernodeSchedule(shape, resources).upwards("factoring", Eliminator::new);
    }

    static Multifrontal of(Graph graph, FactorShape shape, Resources resources) {
        EdgeColumns edges = new EdgeColumns(shape, graph);
        return new Multifrontal(graph, shape, edges, new Fronts(shape, edges), resources);
    }

    /** The update of a child of the top: a square with a row for each of its rows, read above the diagonal. */
    double[] updateOf(int node) {
        return updates[node];
    }

    void dropUpdates() {
        Arrays.fill(updates, NO_UPDATE);
    }

    /** One thread's scratch. */
    private final class Eliminator implements IntConsumer {
        private final SharedProducts products;
        private final ArrayPool pool = new ArrayPool();
        private final int[] slots = new int[shape.vertexCount()];

        Eliminator(SharedProducts products) {
            this.products = products;
        }

        @Override
        public void accept(int node) {
            int pivots = shape.pivotCount(node);
            int rows = shape.rowCount(node);
            Block panel = cleared(pivots, pivots + rows);
            Block update = cleared(rows, rows);
            addEdges(node, panel);
            for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
                addUpdate(child, panel, update);
            }
            double[] degrees = pool.take(pivots);
            DenseElimination.eliminate(panel, update, degrees, products);
            panels.store(node, panel);
            for (int pivot = 0; pivot < pivots; pivot++) {
                panels.rootDegrees[shape.firstPivot(node) + pivot] = Math.sqrt(degrees[pivot]);
            }
            pool.giveBack(degrees);
            pool.giveBack(panel.data());
            if (rows > 1) {
                updates[node] = update.data();
            } else {
                pool.giveBack(update.data());
            }
        }

        private Block cleared(int rows, int columns) {
            return new Block(pool.takeCleared(rows * columns), 0, rows, columns, columns);
        }

        private void addEdges(int node, Block panel) {
            fronts.scatterSlots(node, slots);
            int first = shape.firstPivot(node);
            for (int pivot = 0; pivot < panel.rows(); pivot++) {
                addEdgesOf(first + pivot, panel.data(), panel.index(pivot, 0));
            }
        }

        private void addEdgesOf(int position, double[] target, int rowStart) {
            for (int entry = edges.start(position); entry < edges.start(position + 1); entry++) {
                target[rowStart + slots[edges.laterEnd(entry)]] += graph.weight(edges.edge(entry));
            }
        }

        private void addUpdate(int child, Block panel, Block update) {
            int size = shape.rowCount(child);
            if (size < 2) {
                return;
            }
            double[] source = updates[child];
            int firstRow = fronts.rowStart(child);
            int pivots = panel.rows();
            for (int i = 0; i < size - 1; i++) {
                int slot = fronts.parentSlot(firstRow + i);
                boolean inPanel = slot < pivots;
                double[] target = inPanel ? panel.data() : update.data();
                int rowStart = inPanel ? panel.index(slot, 0) : update.index(slot - pivots, -pivots);
                scatterAdd(source, i * size - firstRow, firstRow + i + 1, firstRow + size, target, rowStart);
            }
            pool.giveBack(source);
            updates[child] = NO_UPDATE;
        }

        private void scatterAdd(double[] source, int shift, int fromRow, int toRow, double[] target, int rowStart) {
            for (int row = fromRow; row < toRow; row++) {
                target[rowStart + fronts.parentSlot(row)] += source[shift + row];
            }
        }
    }
}
