package io.github.copse.internal.factor;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Which vertices each front holds. A vertex's <em>slot</em> is its index in a front: pivots first, then rows, all in
 * rising position.
 */
public final class Fronts {
    private final FactorShape shape;
    private final int[] rowStarts;
    private final int[] rows;
    private final int[] parentSlots;
    private final int[] nodeOf;

    /** The shape must have been planned for this graph. */
    public Fronts(FactorShape shape, Graph graph) {
        this(shape, new EdgeColumns(shape, graph));
    }

    Fronts(FactorShape shape, EdgeColumns edges) {
        this.shape = shape;
        int top = shape.top();
        rowStarts = new int[top + 1];
        nodeOf = new int[shape.vertexCount()];
        for (int node = 0; node <= top; node++) {
            Arrays.fill(nodeOf, shape.firstPivot(node), shape.firstPivot(node) + shape.pivotCount(node), node);
            if (node < top) {
                rowStarts[node + 1] = rowStarts[node] + shape.rowCount(node);
            }
        }
        rows = new int[rowStarts[top]];
        parentSlots = new int[rows.length];
        int[] listedBy = new int[shape.vertexCount()];
        int[] slots = new int[shape.vertexCount()];
        for (int node = 0; node <= top; node++) {
            Cancellation.check();
            if (node < top) {
                collectRows(node, edges, listedBy);
            }
            linkChildren(node, slots);
        }
    }

    /** The later positions that the factor may join to this one, in rising order. */
    public int[] columnPattern(int position) {
        int node = nodeOf[position];
        int slot = position - shape.firstPivot(node);
        int[] pattern = new int[shape.frontSize(node) - slot - 1];
        Arrays.setAll(pattern, i -> positionAt(node, slot + 1 + i));
        return pattern;
    }

    /** The supernode that has this position as a pivot. */
    int nodeOf(int position) {
        return nodeOf[position];
    }

    /** Where a supernode's rows begin in the numbering of all rows. */
    int rowStart(int node) {
        return rowStarts[node];
    }

    int rowPosition(int row) {
        return rows[row];
    }

    /** The slot that a row has in the front of its supernode's parent. */
    int parentSlot(int row) {
        return parentSlots[row];
    }

    int positionAt(int node, int slot) {
        int pivots = shape.pivotCount(node);
        return slot < pivots ? shape.firstPivot(node) + slot : rows[rowStarts[node] + slot - pivots];
    }

    /** Finds a position among the rows {@code from..to-1} of one supernode, or returns a negative number. */
    int findRow(int from, int to, int position) {
        if (from == to) {
            return -1;
        }
        // Halving by arithmetic, since the branches of a binary search are mispredicted half the time.
        int low = from;
        for (int length = to - from; length > 1; length -= length >>> 1) {
            int half = length >>> 1;
            low += half & ~((position - rows[low + half]) >> 31);
        }
        return rows[low] == position ? low : -1;
    }

    /** Writes into {@code slots}, at the position of each vertex of the front, its slot. */
    void scatterSlots(int node, int[] slots) {
        int pivots = shape.pivotCount(node);
        int first = shape.firstPivot(node);
        for (int slot = 0; slot < pivots; slot++) {
            slots[first + slot] = slot;
        }
        for (int i = 0; i < shape.rowCount(node); i++) {
            slots[rows[rowStarts[node] + i]] = pivots + i;
        }
    }

    private void collectRows(int node, EdgeColumns edges, int[] listedBy) {
        int end = shape.firstPivot(node + 1);
        int free = rowStarts[node];
        if (shape.rowCount(node) == shape.vertexCount() - end) {
            for (int position = end; position < shape.vertexCount(); position++) {
                rows[free++] = position;
            }
            return;
        }
        for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
            for (int row = rowStarts[child]; row < rowStarts[child + 1]; row++) {
                free = list(rows[row], end, listedBy, free);
            }
        }
        for (int entry = edges.start(shape.firstPivot(node)); entry < edges.start(end); entry++) {
            free = list(edges.laterEnd(entry), end, listedBy, free);
        }
        Arrays.sort(rows, rowStarts[node], free);
    }

    /** Appends a position beyond the pivots, once. The pivots' end serves as the supernode's mark. */
    private int list(int position, int end, int[] listedBy, int free) {
        if (position < end || listedBy[position] == end) {
            return free;
        }
        listedBy[position] = end;
        rows[free] = position;
        return free + 1;
    }

    private void linkChildren(int node, int[] slots) {
        if (shape.lastChild(node) >= 0) {
            scatterSlots(node, slots);
        }
        for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
            for (int row = rowStarts[child]; row < rowStarts[child + 1]; row++) {
                parentSlots[row] = slots[rows[row]];
            }
        }
    }
}
