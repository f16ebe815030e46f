package io.github.copse.internal.landscape.front;

import io.github.copse.error.ConvergenceException;
import io.github.copse.internal.base.Resources;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.Progress;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * One way down a tree of retained fronts, which adds some flows to a map. Potentials go down, and each edge gets its
 * current in the front that took it in. What the edges bring to a vertex comes back up to the front that eliminated it,
 * where the vertex is recorded and the conservation of current is checked.
 */
public final class Descent {
    /** The share of the injected current that may go missing at a vertex. Rounding leaves about 1e-11. */
    static final double TOLERANCE = 1e-9;

    private final Loads loads;
    private final Gauge gauge;
    private final double[] map;
    private final Resources resources;
    private final Progress.Task task;
    private final int columns;
    private final int lanes;

    /** The map has a place for each vertex or edge id, and may hold other flows already. */
    public Descent(Loads loads, Gauge gauge, double[] map, Resources resources, Progress.Task task) {
        this.loads = loads;
        this.gauge = gauge;
        this.map = map;
        this.resources = resources;
        this.task = task;
        columns = loads.columns();
        lanes = gauge.lanes(loads.plus().length);
    }

    /** Starts at a front with no border, whose fronts have passed on a {@link Drive}. */
    public void from(Front top) {
        BoundedPool pool = new BoundedPool();
        descend(new Visit(top, new Drops(top.size(), columns, pool), pool), pool);
    }

    /** Starts at a front with no border, with a row of injected currents for each of its vertices. */
    public void from(Front top, double[] injected) {
        top.inject(injected, columns);
        top.passInflowOn(columns);
        from(top);
    }

    /** The stack is explicit because the tree of a general graph may be as deep as the graph is large. */
    private Returned descend(Visit start, BoundedPool pool) {
        Deque<Visit> path = new ArrayDeque<>();
        for (Visit visit = start; ; ) {
            Cancellation.check();
            if (visit.nextChild == visit.front.children.size()) {
                Returned done = visit.finish(pool);
                if (path.isEmpty()) {
                    return done;
                }
                path.element().takeNextChild(done, pool);
                visit = path.pop();
            } else if (visit.front.forks && resources.workers().threads() > 1) {
                fork(visit, pool);
            } else {
                path.push(visit);
                visit = visit.child(visit.nextChild, pool);
            }
        }
    }

    private void fork(Visit parent, BoundedPool pool) {
        Returned[] children = new Returned[parent.front.children.size()];
        Thread owner = Thread.currentThread();
        resources.workers().forEach(children.length, index -> {
            BoundedPool own = Thread.currentThread().equals(owner) ? pool : new BoundedPool();
            children[index] = descend(parent.child(index, own), own);
        });
        for (Returned child : children) {
            parent.takeNextChild(child, pool);
        }
    }

    private static void add(double[] source, int from, double[] target, int to, int count) {
        for (int i = 0; i < count; i++) {
            target[to + i] += source[from + i];
        }
    }

    /** What comes back up from a front. It does not hold the front, so that a tile can go while its sibling works. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Returned(double[] outflow, double[] traffic) {}

    /** One front, while the way down is in it or below it. */
    private final class Visit {
        private final Front front;
        private final Drops drops;

        /** For each slot and column, the current that leaves by the edges seen so far. */
        private final double[] outflow;

        /** For each slot and lane, the sum of the sizes of those edges' currents. */
        private final double[] traffic;

        private int nextChild;

        Visit(Front front, Drops drops, BoundedPool pool) {
            this.front = front;
            this.drops = drops;
            drops.extendTo(front, resources.kernel(), pool);
            outflow = pool.takeCleared(front.size() * columns);
            traffic = pool.takeCleared(front.size() * lanes);
            if (front.edges != null) {
                double[] currents = new double[columns + 1];
                for (int edge = 0; edge < front.edges.count; edge++) {
                    measure(front.edges, edge, currents);
                }
            }
        }

        Visit child(int index, BoundedPool pool) {
            Front child = front.children.get(index);
            Front whole = child.again == null ? child : child.again.get();
            return new Visit(whole, drops.forChild(child.slotsInParent, child.pivots, pool), pool);
        }

        void takeNextChild(Returned done, BoundedPool pool) {
            Front child = front.children.get(nextChild++);
            int[] slots = child.slotsInParent;
            for (int i = 0; i < slots.length; i++) {
                add(done.outflow, (child.pivots + i) * columns, outflow, slots[i] * columns, columns);
                add(done.traffic, (child.pivots + i) * lanes, traffic, slots[i] * lanes, lanes);
            }
            pool.giveBack(done.outflow);
            pool.giveBack(done.traffic);
            if (child.steps > 0) {
                task.advance(child.steps);
            }
        }

        Returned finish(BoundedPool pool) {
            drops.giveBack(pool);
            for (int pivot = 0; pivot < front.pivots; pivot++) {
                // A component's last vertex is its ground, and takes whatever is left.
                if (front.degrees[pivot] > 0) {
                    requireConservation(pivot);
                }
                int vertex = front.vertices[pivot];
                for (int lane = 0; lane < lanes; lane++) {
                    double current = traffic[pivot * lanes + lane] / 2;
                    map[vertex] = gauge == Gauge.VERTEX_SUM ? map[vertex] + current : Math.max(map[vertex], current);
                }
            }
            return new Returned(outflow, traffic);
        }

        private void measure(FrontEdges edges, int edge, double[] currents) {
            int source = edges.sources[edge];
            int target = edges.targets[edge];
            int id = edges.ids[edge];
            drops.current(source, target, edges.weights[edge], currents);
            for (int column = 0; column < columns; column++) {
                outflow[source * columns + column] += currents[column];
                outflow[target * columns + column] -= currents[column];
            }
            switch (gauge) {
                case VERTEX_SUM -> addTraffic(source, target, 0, loads.sum(currents));
                case VERTEX_MAX -> {
                    for (int flow = 0; flow < lanes; flow++) {
                        addTraffic(source, target, flow, loads.size(currents, flow));
                    }
                }
                case EDGE_SUM -> map[id] += loads.sum(currents);
                case EDGE_MAX -> {
                    for (int flow = 0; flow < loads.plus().length; flow++) {
                        map[id] = Math.max(map[id], loads.size(currents, flow));
                    }
                }
                case EDGE_SIGNED -> map[id] += currents[0];
            }
        }

        private void addTraffic(int source, int target, int lane, double size) {
            traffic[source * lanes + lane] += size;
            traffic[target * lanes + lane] += size;
        }

        private void requireConservation(int pivot) {
            for (int at = pivot * columns; at < (pivot + 1) * columns; at++) {
                double missing = Math.abs(outflow[at] - (front.injected.length == 0 ? 0 : front.injected[at]));
                if (!(missing <= TOLERANCE * loads.amperes())) {
                    throw new ConvergenceException(
                            "current is not conserved: rounding lost " + missing + " of " + loads.amperes()
                                    + " A at one vertex, so there is no map; narrow the range of the weights");
                }
            }
        }
    }
}
