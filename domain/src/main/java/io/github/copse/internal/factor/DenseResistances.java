package io.github.copse.internal.factor;

import io.github.copse.spi.Block;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/**
 * Extends the resistances among a front's rows to its pivots, last pivot first. With {@code p(u) = w(f,u)/d(f)},
 *
 * <pre>R(f,x) = 1/d(f) + Σ p(u)·R(u,x) − ½ ΣΣ p(u)·p(v)·R(u,v).</pre>
 *
 * <p>The subtracted term is at most the number of neighbours times the result, so the weights' range costs no accuracy.
 * Until a pivot's turn comes, its row collects the first sum, its <em>means</em>.
 */
final class DenseResistances {
    private static final int FEW = 5;

    private final Block resistances;
    private final Block steps;
    private final double[] rootDegrees;
    private final int firstPivot;
    private final SharedProducts products;

    /**
     * Takes a front's square, with zeros in the pivots' rows and the resistances among the rows filled in.
     *
     * @param steps has {@code p(u)} in the row of {@code u} and the column of {@code f}
     */
    DenseResistances(Block resistances, Block steps, double[] rootDegrees, int firstPivot, SharedProducts products) {
        this.resistances = resistances;
        this.steps = steps;
        this.rootDegrees = rootDegrees;
        this.firstPivot = firstPivot;
        this.products = products;
    }

    void extend() {
        int pivots = steps.columns();
        int size = resistances.rows();
        addMeans(0, pivots, pivots, size, pivots, size);
        finish(0, pivots);
    }

    /** Finishes the pivots {@code from..to-1}, whose means so far cover the vertices from {@code to} on. */
    private void finish(int from, int to) {
        Cancellation.check();
        if (to - from <= FEW) {
            for (int pivot = to - 1; pivot >= from; pivot--) {
                finishRow(pivot, to);
            }
            mirror(from, to);
            return;
        }
        int middle = from + (to - from + 2 * FEW - 1) / (2 * FEW) * FEW;
        int size = resistances.rows();
        finish(middle, to);
        addMeans(from, middle, middle, to, to, size);
        addMeans(from, middle, middle, size, middle, to);
        finish(from, middle);
    }

    /** For a range of pivots f, adds {@code p(u)·R(u,x)} over a range of u to the means at a range of x. */
    private void addMeans(int fromPivot, int toPivot, int fromU, int toU, int fromX, int toX) {
        if (fromU < toU && fromX < toX) {
            products.add(
                    steps.part(fromU, fromPivot, toU - fromU, toPivot - fromPivot),
                    resistances.part(fromU, fromX, toU - fromU, toX - fromX),
                    resistances.part(fromPivot, fromX, toPivot - fromPivot, toX - fromX));
        }
    }

    private void finishRow(int pivot, int to) {
        double[] data = resistances.data();
        int row = resistances.index(pivot, 0);
        int size = resistances.rows();
        double rootDegree = rootDegrees[firstPivot + pivot];
        if (rootDegree == 0) {
            // A root: whatever follows it is in another component, and is never weighted.
            Arrays.fill(data, row + pivot, row + size, 0);
            return;
        }
        for (int near = pivot + 1; near < to; near++) {
            data[row + near] = mean(pivot, resistances.index(near, 0));
            double step = steps.data()[steps.index(near, pivot)];
            addMultiple(data, row + to, row + size, resistances.index(near, 0) - row, step);
        }
        double shift = 1 / (rootDegree * rootDegree) - mean(pivot, row) / 2;
        for (int i = row + pivot + 1; i < row + size; i++) {
            data[i] += shift;
        }
        for (int near = pivot + 1; near < to; near++) {
            data[resistances.index(near, pivot)] = data[row + near];
        }
    }

    /** Averages a row of the square over the pivot's neighbours. */
    private double mean(int pivot, int row) {
        double[] data = resistances.data();
        double[] probabilities = steps.data();
        int stride = steps.stride();
        double sum = 0;
        for (int u = pivot + 1, at = steps.index(u, pivot); u < resistances.rows(); u++, at += stride) {
            sum += probabilities[at] * data[row + u];
        }
        return sum;
    }

    private static void addMultiple(double[] data, int start, int end, int distance, double factor) {
        for (int i = start; i < end; i++) {
            data[i] += factor * data[i + distance];
        }
    }

    private void mirror(int from, int to) {
        double[] data = resistances.data();
        int stride = resistances.stride();
        for (int x = to; x < resistances.rows(); x++) {
            for (int pivot = from; pivot < to; pivot++) {
                data[x * stride + pivot] = data[pivot * stride + x];
            }
        }
    }
}
