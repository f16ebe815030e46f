package io.github.copse.internal.electrical.judging;

import io.github.copse.error.ConvergenceException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.sparsify.EdgeDraw;
import io.github.copse.internal.electrical.spectral.SpectralError;
import io.github.copse.internal.graph.Components;
import io.github.copse.spi.LaplacianSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** What leverage bounds are worth: the spectral error of one sample by them at each of several sizes. */
public final class ErrorCurve {
    /** Where the sizes lie between a spanning forest's (0) and the graph's (1), on a logarithmic scale. */
    private static final List<Double> PLACES = List.of(0.4, 0.5, 0.6, 0.7, 0.8, 0.87, 0.93, 0.97);

    private static final int BISECTIONS = 24;

    /** The error is infinite if the sample fell apart, or if it could not be bounded. */
    public record Point(int edges, double error) {}

    private ErrorCurve() {}

    /** Returns the points by rising expected size. The graph has an edge. */
    public static List<Point> of(
            Graph graph, double[] bounds, double delta, LaplacianSolver solver, RandomGenerator random) {
        double rank = graph.vertexCount() - Components.of(graph).count();
        List<Point> points = new ArrayList<>();
        for (double place : PLACES) {
            double size = rank * Math.pow(graph.edgeCount() / rank, place);
            Graph sample = EdgeDraw.sample(graph, bounds, rateFor(size, bounds), random);
            points.add(new Point(sample.edgeCount(), centredError(graph, sample, delta, solver, random)));
        }
        return points;
    }

    /** Bisects on the logarithm. Bounds are at most 1, so a rate of 1/m keeps at most one edge. */
    private static double rateFor(double size, double[] bounds) {
        double low = -Math.log(bounds.length);
        double high = Math.log(Double.MAX_VALUE) - 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (EdgeDraw.expectedEdges(bounds, Math.exp(middle)) < size) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(high);
    }

    /** The error after the best rescaling, which a practical sparsifier also applies. */
    private static double centredError(
            Graph graph, Graph sample, double delta, LaplacianSolver solver, RandomGenerator random) {
        try {
            return SpectralError.range(graph, sample, delta, OptionalDouble.empty(), solver, random)
                    .centredError();
        } catch (ConvergenceException unbounded) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
