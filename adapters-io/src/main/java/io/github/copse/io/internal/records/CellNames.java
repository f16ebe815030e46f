package io.github.copse.io.internal.records;

import io.github.copse.io.internal.text.Numbers;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** The names {@code ROW:COLUMN}, from 1, of some cells of a raster. They are spelt when asked for. */
final class CellNames extends VertexNames {
    private final int columns;
    private final int count;
    private final IntUnaryOperator cellOf;

    CellNames(int columns, int count, IntUnaryOperator cellOf) {
        this.columns = columns;
        this.count = count;
        this.cellOf = cellOf;
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public String name(int vertex) {
        int cell = cellOf.applyAsInt(Objects.checkIndex(vertex, count));
        return (cell / columns + 1) + ":" + (cell % columns + 1);
    }

    @Override
    public int find(String name) {
        int colon = name.indexOf(':');
        long row = Numbers.plainInteger(name.substring(0, Math.max(0, colon)));
        long column = Numbers.plainInteger(name.substring(colon + 1));
        if (row < 1 || column < 1 || column > columns) {
            return -1;
        }
        long cell = (row - 1) * columns + column - 1;
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (cellOf.applyAsInt(middle) < cell) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < count && cellOf.applyAsInt(low) == cell ? low : -1;
    }
}
