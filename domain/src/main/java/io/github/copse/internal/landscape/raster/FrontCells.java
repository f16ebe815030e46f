package io.github.copse.internal.landscape.raster;

import java.util.Arrays;

/** A list of vertices with the cells where they lie. A merged vertex has several cells, which are listed together. */
final class FrontCells {
    private static final int FIELDS = 3;

    /** For each cell: its row, its column, and its vertex's slot. */
    private int[] cells;

    private int[] vertices;
    private int cellCount;
    private int size;

    FrontCells(int expectedCells) {
        cells = new int[FIELDS * expectedCells];
        vertices = new int[expectedCells];
    }

    int size() {
        return size;
    }

    int[] vertices() {
        return Arrays.copyOf(vertices, size);
    }

    int cellCount() {
        return cellCount;
    }

    int row(int index) {
        return cells[FIELDS * index];
    }

    int column(int index) {
        return cells[FIELDS * index + 1];
    }

    int slot(int index) {
        return cells[FIELDS * index + 2];
    }

    int vertex(int index) {
        return vertices[slot(index)];
    }

    /** Adds a cell, and also its vertex unless that is the last one already. */
    void add(int row, int column, int vertex) {
        if (cellCount == vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * cellCount + 8);
            cells = Arrays.copyOf(cells, FIELDS * vertices.length);
        }
        if (size == 0 || vertices[size - 1] != vertex) {
            vertices[size++] = vertex;
        }
        cells[FIELDS * cellCount] = row;
        cells[FIELDS * cellCount + 1] = column;
        cells[FIELDS * cellCount++ + 2] = size - 1;
    }

    /** Adds those of another's cells that touch a patch, and returns the slots that their vertices have there. */
    int[] addTouching(FrontCells other, Patch patch) {
        int before = size;
        int[] slots = new int[other.size];
        for (int index = 0; index < other.cellCount; index++) {
            if (patch.touches(other.row(index), other.column(index))) {
                add(other.row(index), other.column(index), other.vertex(index));
                slots[size - 1 - before] = other.slot(index);
            }
        }
        return Arrays.copyOf(slots, size - before);
    }
}
