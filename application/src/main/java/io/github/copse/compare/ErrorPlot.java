package io.github.copse.compare;

import io.github.copse.internal.electrical.judging.ErrorCurve;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The spectral error of samples against their size, and where each sparsifier stopped. */
final class ErrorPlot {
    private static final double SAMPLE_RADIUS = 3;
    private static final double FIRST_RING_RADIUS = 6;

    /** Sparsifiers often stop at one spot, where equal rings would hide each other. */
    private static final double RING_GAP = 3;

    /** An error below this is rounding alone, and would flatten the rest of a logarithmic plot. */
    private static final double NEGLIGIBLE = 1e-6;

    private ErrorPlot() {}

    /** Returns the figure's content, given one trial for each estimator. */
    static String of(List<Trial> trials, Judge judge) {
        List<List<ErrorCurve.Point>> curves =
                trials.stream().map(trial -> judge.errorCurve(trial.bounds())).toList();
        List<Plot.Point> all = drawable(Stream.concat(
                curves.stream().flatMap(List::stream), trials.stream().map(ErrorPlot::sparsifierOf)));
        if (all.isEmpty()) {
            return "<p>There is nothing to plot: every sample of this graph either fell apart or had no error.</p>";
        }
        Plot plot = frame(all, judge.epsilon());
        for (int i = 0; i < trials.size(); i++) {
            draw(plot, trials.get(i), curves.get(i), i);
        }
        return plot.toSvg() + "\n<figcaption>" + caption(trials, curves) + "</figcaption>";
    }

    private static Plot frame(List<Plot.Point> all, double epsilon) {
        DoubleStream errors = DoubleStream.concat(all.stream().mapToDouble(Plot.Point::y), DoubleStream.of(epsilon));
        LogAxis across = LogAxis.covering("edges kept", all.stream().mapToDouble(Plot.Point::x));
        Plot plot = new Plot(across, LogAxis.covering("spectral error", errors.filter(error -> error > 0)));
        if (epsilon > 0) {
            Plot.Point left = new Plot.Point(Math.pow(10, across.low()), epsilon);
            plot.line(List.of(left, new Plot.Point(Math.pow(10, across.high()), epsilon)), "guide");
        }
        return plot;
    }

    private static void draw(Plot plot, Trial trial, List<ErrorCurve.Point> curve, int series) {
        String style = Report.seriesStyle(series);
        double ringRadius = FIRST_RING_RADIUS + RING_GAP * series;
        List<Plot.Point> samples = drawable(curve.stream());
        plot.line(samples, style);
        samples.forEach(point -> plot.mark(point, SAMPLE_RADIUS, style, tip(trial, point)));
        drawable(Stream.of(sparsifierOf(trial)))
                .forEach(point -> plot.mark(point, ringRadius, "ring " + style, tip(trial, point)));
    }

    private static String caption(List<Trial> trials, List<List<ErrorCurve.Point>> curves) {
        long lost = curves.stream()
                .flatMap(List::stream)
                .filter(point -> !Double.isFinite(point.error()))
                .count();
        boolean ringed = !drawable(trials.stream().map(ErrorPlot::sparsifierOf)).isEmpty();
        return "A dot is one sample of the edges by an estimator&#39;s bounds; lower is better. The dashed line is ε. "
                + (ringed ? "A ring is the sparsifier&#39;s own result." : "The sparsifiers made no error to show.")
                + (lost == 0 ? "" : " Samples left out because they fell apart or had no finite bound: " + lost + ".");
    }

    private static String tip(Trial trial, Plot.Point point) {
        return trial.estimator() + ": " + Figures.rounded(point.x()) + " edges, error " + Figures.rounded(point.y());
    }

    private static ErrorCurve.Point sparsifierOf(Trial trial) {
        return new ErrorCurve.Point(trial.sparsifierEdges(), trial.measuredError());
    }

    private static List<Plot.Point> drawable(Stream<ErrorCurve.Point> points) {
        return points.filter(point -> point.error() > NEGLIGIBLE && Double.isFinite(point.error()))
                .map(point -> new Plot.Point(point.edges(), point.error()))
                .sorted(Comparator.comparingDouble(Plot.Point::x))
                .toList();
    }
}
