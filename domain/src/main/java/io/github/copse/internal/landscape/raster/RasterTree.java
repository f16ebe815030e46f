package io.github.copse.internal.landscape.raster;

import io.github.copse.graph.Landscape;
import io.github.copse.internal.landscape.front.Front;
import io.github.copse.internal.landscape.raster.Landmarks.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The tree of a raster's nested dissection (George, 1973), made from the top as it is asked for and never stored.
 *
 * <p>A piece's pivots are the cells on its middle line, or all the cells of a leaf. Its border is those vertices of its
 * parent's front that touch it, in the same order, so that what it passes up needs no transposing.
 *
 * <p>Only leaves take in edges. An edge belongs to one square of 2 × 2 cells, as its right side, its lower side or a
 * diagonal, and each such square has a cell in exactly one leaf.
 */
final class RasterTree {
    private static final int LEAF_CELLS = 16;
    private static final int ABSENT = -1;

    private final Landscape window;
    private final Patch extent;
    private final Landmarks landmarks;
    private final int columns;

    /**
     * One node of the tree.
     *
     * @param inner the merged vertices that its halves eliminate
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Piece(Patch patch, FrontCells outline, int pivots, int[] slotsInParent, List<Mark> inner) {
        boolean isLeaf() {
            return patch.cells() <= LEAF_CELLS;
        }

        int maxEdges() {
            return isLeaf() ? 4 * (patch.height() + 1) * (patch.width() + 1) : 0;
        }
    }

    /** The window has the values of the raster's cells in {@code extent}. */
    RasterTree(Landscape window, Patch extent, Landmarks landmarks) {
        this.window = window;
        this.extent = extent;
        this.landmarks = landmarks;
        columns = landmarks.cells().columns();
    }

    /** Numbers an edge by its lower cell and its direction: east, south-west, south, south-east. */
    static int edgeId(int source, int target, int columns) {
        boolean east = target / columns == source / columns;
        return 4 * source + (east ? 0 : 2 + target % columns - source % columns);
    }

    /** The root of the tree of a patch, which with its ring fills the window. */
    Piece root(Patch patch) {
        FrontCells around = new FrontCells(0);
        addPlainCells(new Patch(extent.top(), extent.left(), patch.top(), extent.right()), around);
        addPlainCells(new Patch(patch.top(), extent.left(), patch.bottom(), patch.left()), around);
        addPlainCells(new Patch(patch.top(), patch.right(), patch.bottom(), extent.right()), around);
        addPlainCells(new Patch(patch.bottom(), extent.left(), extent.bottom(), extent.right()), around);
        landmarks.outlasting(patch).forEach(mark -> landmarks.addTo(around, mark));
        return piece(patch, around, landmarks.within(patch));
    }

    Piece half(Piece parent, int index) {
        return piece(parent.patch.half(index), parent.outline, parent.inner);
    }

    /** Gives a leaf's front its edges. */
    void addEdges(Piece leaf, Front front) {
        Patch patch = leaf.patch;
        FrontCells outline = leaf.outline;
        int width = patch.width() + 2;
        int[] slots = new int[(patch.height() + 2) * width];
        double[] values = new double[slots.length];
        Arrays.fill(slots, ABSENT);
        for (int index = 0; index < outline.cellCount(); index++) {
            int at = (outline.row(index) - patch.top() + 1) * width + outline.column(index) - patch.left() + 1;
            slots[at] = outline.slot(index);
            values[at] = conductance(outline.row(index), outline.column(index));
        }
        Leaf near = new Leaf(window, front, slots, values);
        boolean diagonals = window.neighbours() == Landscape.Neighbours.EIGHT;
        for (int row = patch.top(); row <= patch.bottom(); row++) {
            for (int column = patch.left(); column <= patch.right(); column++) {
                int at = (row - patch.top() + 1) * width + column - patch.left() + 1;
                int cell = row * columns + column;
                near.join(at - 1, at, false, 4 * (cell - 1));
                near.join(at - width, at, false, 4 * (cell - columns) + 2);
                if (diagonals) {
                    near.join(at - width, at - 1, true, 4 * (cell - columns) + 1);
                    near.join(at - width - 1, at, true, 4 * (cell - columns - 1) + 3);
                }
            }
        }
    }

    private Piece piece(Patch patch, FrontCells around, List<Mark> marks) {
        boolean leaf = patch.cells() <= LEAF_CELLS;
        Patch own = leaf ? patch : patch.line();
        FrontCells outline = new FrontCells((int) own.cells() + 2 * (patch.height() + patch.width() + 2));
        addPlainCells(own, outline);
        List<Mark> inner = marks.isEmpty() ? marks : new ArrayList<>();
        for (Mark mark : marks) {
            if (!leaf && (patch.half(0).contains(mark.box()) || patch.half(1).contains(mark.box()))) {
                inner.add(mark);
            } else if (patch.contains(mark.box())) {
                landmarks.addTo(outline, mark);
            }
        }
        int pivots = outline.size();
        return new Piece(patch, outline, pivots, outline.addTouching(around, patch), inner);
    }

    private void addPlainCells(Patch patch, FrontCells outline) {
        for (int row = patch.top(); row < patch.bottom(); row++) {
            for (int column = patch.left(); column < patch.right(); column++) {
                int cell = row * columns + column;
                if (conductance(row, column) > 0 && !landmarks.covers(cell)) {
                    outline.add(row, column, cell);
                }
            }
        }
    }

    private double conductance(int row, int column) {
        return window.conductance((row - extent.top()) * window.columns() + column - extent.left());
    }

    /** The slots and conductances of a leaf's cells and of its ring, row by row. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Leaf(Landscape rules, Front front, int[] slots, double[] values) {
        void join(int source, int target, boolean diagonal, int id) {
            if (slots[source] != ABSENT && slots[target] != ABSENT && slots[source] != slots[target]) {
                front.addEdge(slots[source], slots[target], rules.weight(values[source], values[target], diagonal), id);
            }
        }
    }
}
