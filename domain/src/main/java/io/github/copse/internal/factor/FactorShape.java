package io.github.copse.internal.factor;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.factor.ordering.EliminationTree;
import io.github.copse.internal.factor.ordering.FillReducingOrder;
import io.github.copse.internal.factor.ordering.SizeLimit;
import io.github.copse.internal.graph.Adjacency;
import java.util.Arrays;
import java.util.Optional;

/**
 * The plan of an elimination and its cost, in memory linear in the vertices.
 *
 * <p>A vertex's <em>position</em> is its place in the order. A <em>supernode</em> is a run of pivots that share one
 * dense <em>front</em>: those pivots, and then the later vertices they touch, its <em>rows</em>. Supernodes form a tree
 * and are numbered in postorder. Above them all stands {@link #top}, which holds the kept vertices, if any, and is
 * never eliminated.
 */
public final class FactorShape {
    /** A stored factor is one array. */
    public static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

    private final int[] vertices;
    private final int[] positions;
    private final int[] firstPivots;
    private final int[] parents;
    private final int[] rowCounts;
    private final int[] subtreeStarts;

    FactorShape(int[] vertices, int[] firstPivots, int[] parents, int[] rowCounts) {
        this.vertices = vertices;
        this.positions = EliminationTree.inverse(vertices);
        this.firstPivots = firstPivots;
        this.parents = parents;
        this.rowCounts = rowCounts;
        subtreeStarts = new int[parents.length + 1];
        for (int node = 0; node <= parents.length; node++) {
            int child = node - 1;
            while (child >= 0 && parents[child] == node) {
                child = subtreeStarts[child] - 1;
            }
            subtreeStarts[node] = child + 1;
        }
    }

    /** Plans to eliminate every vertex, however large the factor. */
    public static FactorShape of(Graph graph) {
        return within(graph, new int[0], Double.POSITIVE_INFINITY).orElseThrow();
    }

    /** Plans to eliminate all but {@code kept}. It gives up early if the factor would pass {@code maxEntries}. */
    public static Optional<FactorShape> within(Graph graph, int[] kept, double maxEntries) {
        return within(graph, kept, SizeLimit.onEntries(maxEntries), Workers.serial());
    }

    private static Optional<FactorShape> within(Graph graph, int[] kept, SizeLimit limit, Workers workers) {
        int n = graph.vertexCount();
        boolean dense = graph.edgeCount() > n * (n - 1.0) / 4 && kept.length < n;
        Optional<FactorShape> shape = dense
                ? Optional.of(oneFront(n, kept))
                : FillReducingOrder.find(Adjacency.of(graph), kept, limit, workers)
                        .map(tree -> Amalgamation.shapeOf(tree, kept));
        return shape.filter(found -> limit.allows((double) found.entries(), found.widestFront()));
    }

    /** Like {@link #within}, but refuses as soon as it is clear that the factor cannot fit the heap. */
    public static FactorShape fitting(Graph graph, int[] kept, Resources resources) {
        long room = Math.min(resources.memoryBytes() / Double.BYTES, MAX_ENTRIES);
        return orRefuse(graph, kept, SizeLimit.onEntries((double) room), room == MAX_ENTRIES, resources);
    }

    /** Like {@link #fitting}, for a factor that will not be stored, so that only its fronts must fit. */
    static FactorShape fittingFronts(Graph graph, int[] kept, Resources resources) {
        double widest = Math.min(Math.sqrt((double) resources.memoryBytes() / Double.BYTES), FactorMemory.WIDEST_FRONT);
        return orRefuse(graph, kept, SizeLimit.onFronts(widest), widest == FactorMemory.WIDEST_FRONT, resources);
    }

    private static FactorShape orRefuse(
            Graph graph, int[] kept, SizeLimit limit, boolean onAnyHeap, Resources resources) {
        resources.requireMemory(FactorMemory.toPlan(graph), "factoring this graph", Remedy.WITHOUT_FACTOR);
        return within(graph, kept, limit, resources.workers())
                .orElseThrow(() -> FactorMemory.noOrder(onAnyHeap, resources));
    }

    /** Refuses a graph whose ordering alone would not fit the heap. */
    public static void requireRoomToPlan(Graph graph, Resources resources) {
        resources.requireMemory(FactorMemory.toPlan(graph), "planning for this graph", Remedy.SMALLER_GRAPH);
    }

    public int vertexCount() {
        return vertices.length;
    }

    public int vertexAt(int position) {
        return vertices[position];
    }

    public int positionOf(int vertex) {
        return positions[vertex];
    }

    /** The number of doubles in the factor. */
    public long entries() {
        long entries = 0;
        for (int node = 0; node < top(); node++) {
            entries += entries(node);
        }
        return entries;
    }

    /** The multiplications and additions of the elimination. */
    public double flops() {
        double flops = 0;
        for (int node = 0; node < top(); node++) {
            flops += flops(node);
        }
        return flops;
    }

    /** An upper bound on the edges that the elimination adds between kept vertices. */
    public double fillAmongKept() {
        double fill = 0;
        for (int child = lastChild(top()); child >= 0; child = previousSibling(child)) {
            fill += rowCounts[child] * (rowCounts[child] - 1.0) / 2;
        }
        return Math.min(fill, pivotCount(top()) * (pivotCount(top()) - 1.0) / 2);
    }

    /** Tells whether the factor is within the limits that hold on any heap. */
    public boolean isAddressable() {
        return entries() <= MAX_ENTRIES && widestFront() <= FactorMemory.WIDEST_FRONT;
    }

    /** Refuses a factor that cannot be held, along with {@code extraBytes} more. */
    public void requireRoom(Graph graph, double extraBytes, Resources resources, Remedy wayOut) {
        FactorMemory.require(graph, this, FactorMemory.ALL_STORED, extraBytes, resources, wayOut);
    }

    /** The plan that goes on to eliminate the kept vertices too, in one last front. There must be some. */
    FactorShape completed() {
        int[] longerFirstPivots = Arrays.copyOf(firstPivots, top() + 2);
        int[] longerParents = Arrays.copyOf(parents, top() + 1);
        longerFirstPivots[top() + 1] = vertices.length;
        longerParents[top()] = top() + 1;
        return new FactorShape(vertices, longerFirstPivots, longerParents, Arrays.copyOf(rowCounts, top() + 1));
    }

    /** The node above all supernodes, which is also their number. */
    public int top() {
        return parents.length;
    }

    int eliminatedCount() {
        return firstPivots[top()];
    }

    public int firstPivot(int node) {
        return firstPivots[node];
    }

    public int pivotCount(int node) {
        return (node == top() ? vertices.length : firstPivots[node + 1]) - firstPivots[node];
    }

    int rowCount(int node) {
        return node == top() ? 0 : rowCounts[node];
    }

    public int frontSize(int node) {
        return pivotCount(node) + rowCount(node);
    }

    int parent(int node) {
        return parents[node];
    }

    /** The lowest number in the node's subtree. */
    int subtreeStart(int node) {
        return subtreeStarts[node];
    }

    /** Returns -1 for a leaf. */
    public int lastChild(int node) {
        return subtreeStarts[node] < node ? node - 1 : -1;
    }

    /** Returns -1 for a first child. */
    public int previousSibling(int node) {
        return subtreeStarts[node] > subtreeStarts[parents[node]] ? subtreeStarts[node] - 1 : -1;
    }

    long entries(int node) {
        long pivots = pivotCount(node);
        return pivots * (pivots - 1) / 2 + pivots * rowCounts[node];
    }

    double flops(int node) {
        double front = frontSize(node);
        double rows = rowCounts[node];
        return (front * front * front - rows * rows * rows) / 3;
    }

    int widestFront() {
        int widest = 0;
        for (int node = 0; node < top(); node++) {
            widest = Math.max(widest, frontSize(node));
        }
        return widest;
    }

    /** With half of all pairs joined, no order saves enough to pay for finding it. */
    private static FactorShape oneFront(int n, int[] kept) {
        boolean[] isKept = new boolean[n];
        for (int vertex : kept) {
            isKept[vertex] = true;
        }
        int[] vertices = new int[n];
        int count = 0;
        for (int vertex = 0; vertex < n; vertex++) {
            if (!isKept[vertex]) {
                vertices[count++] = vertex;
            }
        }
        System.arraycopy(kept, 0, vertices, count, kept.length);
        return new FactorShape(vertices, new int[] {0, count}, new int[] {1}, new int[] {kept.length});
    }
}
