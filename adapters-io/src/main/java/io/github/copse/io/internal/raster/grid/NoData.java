package io.github.copse.io.internal.raster.grid;

/** The value that marks a cell of no data, which is NaN if there is none. */
public record NoData(double marker) {
    /** What Copse writes. No size of a current is negative. */
    public static final int USUAL = -9999;

    /** Programs mark cells with the largest float or double, and round it differently in header and cells. */
    private static final double EXTREME = 3.39e38;

    /** Returns the value, or NaN if it is the marker. */
    public double filter(double value) {
        boolean marked = value == marker || (Math.abs(marker) > EXTREME && Math.abs(value / marker - 1) < 1e-3);
        return marked ? Double.NaN : value;
    }
}
