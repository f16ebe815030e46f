package io.github.copse.internal.factor;

import io.github.copse.internal.base.Workers;
import io.github.copse.spi.Block;
import io.github.copse.spi.DenseKernel;

/**
 * Eliminates vertices from a dense matrix of weights without subtracting. Only entries above the diagonal count: a
 * pivot's degree is the sum of what is left in its row. Every result so keeps its relative accuracy, whatever the range
 * of the weights.
 */
public final class DenseElimination {
    /** Up to this many pivots are eliminated one by one, without the kernel. It is the height of our kernel's tile. */
    private static final int FEW = 5;

    private DenseElimination() {}

    /**
     * Eliminates the first {@code pivots} vertices of a square matrix in place. Afterwards row {@code f < pivots} holds
     * {@code w(f,x)/√d(f)}, {@code degrees[f]} holds {@code d(f)}, which is 0 for a vertex with no neighbour left, and
     * the other rows hold the Schur complement. Entries on and below the diagonal are left unspecified.
     */
    public static void eliminate(Block weights, int pivots, double[] degrees, DenseKernel kernel) {
        int rest = weights.rows() - pivots;
        Block panel = weights.part(0, 0, pivots, weights.columns());
        eliminate(panel, weights.part(pivots, pivots, rest, rest), degrees, kernel, Workers.serial());
    }

    /** Does the same to a matrix in two parts, the pivots' rows and the square of the rest, on several threads. */
    public static void eliminate(Block panel, Block rest, double[] degrees, DenseKernel kernel, Workers workers) {
        SharedProducts products = new SharedProducts(kernel, workers);
        eliminateRows(panel, degrees, products);
        if (rest.rows() > 1 && panel.rows() > 0) {
            Block shares = panel.part(0, panel.rows(), panel.rows(), rest.columns());
            products.addUpper(shares, shares, rest);
        }
    }

    /**
     * Eliminates the vertices that have a row in {@code panel}, and adds their cliques to those rows alone.
     *
     * <p>The rows go in groups, of which only the first may be short. After group number {@code g}, the last
     * {@code 2^k} groups add their cliques to the next {@code 2^k}, where that is the largest power of two in {@code g}.
     * This is recursive halving, unrolled: every group reaches every later one just once, and nearly all the work is in
     * large products.
     */
    static void eliminateRows(Block panel, double[] degrees, SharedProducts products) {
        int rows = panel.rows();
        for (int group = 1, end = (rows + FEW - 1) % FEW + 1; end <= rows; group++, end += FEW) {
            int first = Math.max(0, end - FEW);
            for (int pivot = first; pivot < end; pivot++) {
                degrees[pivot] = eliminateRow(panel, first, pivot);
            }
            if (end < rows) {
                int reach = FEW * Integer.lowestOneBit(group);
                int from = Math.max(0, end - reach);
                int height = Math.min(reach, rows - end);
                int width = panel.columns() - end;
                products.addUpper(
                        panel.part(from, end, end - from, height),
                        panel.part(from, end, end - from, width),
                        panel.part(end, end, height, width));
            }
        }
    }

    /** Adds the cliques of the pivots from {@code from} on to this pivot's row, then turns the row into shares. */
    private static double eliminateRow(Block panel, int from, int pivot) {
        double[] data = panel.data();
        int start = panel.index(pivot, pivot + 1);
        int end = panel.index(pivot, panel.columns());
        for (int earlier = from; earlier < pivot; earlier++) {
            double share = data[panel.index(earlier, pivot)];
            if (share != 0) {
                addMultiple(data, start, end, (pivot - earlier) * panel.stride(), share);
            }
        }
        double degree = sum(data, start, end);
        if (degree > 0) {
            scale(data, start, end, 1 / Math.sqrt(degree));
        }
        return degree;
    }

    private static void addMultiple(double[] data, int start, int end, int distance, double factor) {
        for (int i = start; i < end; i++) {
            data[i] += factor * data[i - distance];
        }
    }

    private static double sum(double[] data, int start, int end) {
        double even = 0;
        double odd = 0;
        int i = start;
        for (; i + 1 < end; i += 2) {
            even += data[i];
            odd += data[i + 1];
        }
        return i < end ? even + odd + data[i] : even + odd;
    }

    private static void scale(double[] data, int start, int end, double factor) {
        for (int i = start; i < end; i++) {
            data[i] *= factor;
        }
    }
}
