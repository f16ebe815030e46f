package io.github.copse.linalg.jvm;

/**
 * A strictly upper triangular matrix in compressed rows. Row {@code i} owns the slots {@code starts()[i]} up to {@code
 * starts()[i + 1]}. Its columns come in no order, and one that repeats stands for the sum of its values. The arrays are
 * shared, may be longer than the last row needs, and must not be changed.
 */
public final class UpperRows {
    private final int[] starts;
    private final int[] columns;
    private final double[] values;

    public UpperRows(int[] starts, int[] columns, double[] values) {
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }

    public int size() {
        return starts.length - 1;
    }

    public int entryCount() {
        return starts[size()];
    }

    public int[] starts() {
        return starts;
    }

    public int[] columns() {
        return columns;
    }

    public double[] values() {
        return values;
    }
}
