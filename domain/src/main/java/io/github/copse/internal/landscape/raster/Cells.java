package io.github.copse.internal.landscape.raster;

import io.github.copse.graph.Landscape;
import io.github.copse.internal.landscape.sites.Places;
import java.util.function.IntPredicate;

/** A raster's cells as places, without their values. */
public record Cells(int rows, int columns, IntPredicate live) implements Places {
    public static Cells of(Landscape landscape) {
        return new Cells(landscape.rows(), landscape.columns(), cell -> landscape.conductance(cell) > 0);
    }

    public Patch whole() {
        return new Patch(0, 0, rows, columns);
    }

    @Override
    public int count() {
        return rows * columns;
    }

    @Override
    public boolean isLive(int cell) {
        return live.test(cell);
    }

    /** Counts the diagonals even where they are no edges, which at worst keeps a few cells more. */
    @Override
    public boolean hasNeighbour(int cell, IntPredicate test) {
        int row = cell / columns;
        int column = cell % columns;
        for (int r = Math.max(0, row - 1); r <= Math.min(rows - 1, row + 1); r++) {
            for (int c = Math.max(0, column - 1); c <= Math.min(columns - 1, column + 1); c++) {
                if ((r != row || c != column) && test.test(r * columns + c)) {
                    return true;
                }
            }
        }
        return false;
    }
}
