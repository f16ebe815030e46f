package io.github.copse.internal.landscape.raster;

/**
 * The cells in rows {@code top..bottom-1} and columns {@code left..right-1}. A line across the middle of its longer side
 * parts it into two halves that no edge joins.
 */
public record Patch(int top, int left, int bottom, int right) {
    public int height() {
        return bottom - top;
    }

    public int width() {
        return right - left;
    }

    public long cells() {
        return (long) height() * width();
    }

    /** Tells whether both halves would have cells. */
    public boolean canBeHalved() {
        return Math.max(height(), width()) >= 3;
    }

    public Patch half(int index) {
        Patch line = line();
        if (isWide()) {
            return index == 0 ? new Patch(top, left, bottom, line.left) : new Patch(top, line.right, bottom, right);
        }
        return index == 0 ? new Patch(top, left, line.top, right) : new Patch(line.bottom, left, bottom, right);
    }

    /** Adds the ring of cells around it, as far as they lie in a raster of this size. */
    public Patch withRing(int rows, int columns) {
        return new Patch(
                Math.max(0, top - 1), Math.max(0, left - 1), Math.min(rows, bottom + 1), Math.min(columns, right + 1));
    }

    public boolean contains(int row, int column) {
        return row >= top && row < bottom && column >= left && column < right;
    }

    boolean contains(Patch other) {
        return other.top >= top && other.bottom <= bottom && other.left >= left && other.right <= right;
    }

    /** Tells whether a cell is in it or in its ring. */
    boolean touches(int row, int column) {
        return row >= top - 1 && row <= bottom && column >= left - 1 && column <= right;
    }

    Patch line() {
        int row = top + height() / 2;
        int column = left + width() / 2;
        return isWide() ? new Patch(top, column, bottom, column + 1) : new Patch(row, left, row + 1, right);
    }

    private boolean isWide() {
        return width() > height();
    }
}
