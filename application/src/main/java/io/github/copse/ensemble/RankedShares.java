package io.github.copse.ensemble;

import io.github.copse.Partition;
import io.github.copse.io.internal.output.Markup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One tally's share in each part, over many plans. A part's number means nothing from one plan to the next, so each
 * plan's parts are ranked by their share, and parts of the same rank are compared.
 */
final class RankedShares {
    private static final double HALF = 50;
    private static final double HALF_BOX = 0.3;

    /** What a tally is a share of, in one part of a plan. */
    interface Whole {
        double of(Partition plan, int part);
    }

    private final int tally;
    private final String name;
    private final String wholeName;
    private final Whole whole;

    /** For each plan, its parts' percentages in rising order. */
    private final List<double[]> plans = new ArrayList<>();

    private long leftOut;

    RankedShares(int tally, String name, String wholeName, Whole whole) {
        this.tally = tally;
        this.name = name;
        this.wholeName = wholeName;
        this.whole = whole;
    }

    void add(Partition plan) {
        ranked(plan).ifPresentOrElse(plans::add, () -> leftOut++);
    }

    String toHtml(Partition start) {
        String heading = "<h2>" + Markup.escape(name + " as a share of " + wholeName) + "</h2>\n";
        String warning = leftOut == 0
                ? ""
                : "<p class=\"warning\">" + leftOut + " of " + (leftOut + plans.size())
                        + " plans are left out here, because in some part there is nothing to take a share of.</p>\n";
        if (plans.isEmpty()) {
            return heading + warning;
        }
        Optional<double[]> first = ranked(start);
        List<double[]> byRank = IntStream.range(0, start.parts())
                .mapToObj(rank ->
                        plans.stream().mapToDouble(plan -> plan[rank]).sorted().toArray())
                .toList();
        return heading + warning + "<div class=\"charts\">\n" + boxes(byRank, first)
                + first.map(this::majorities).orElse("") + "</div>\n"
                + first.map(shares -> table(byRank, shares)).orElse("");
    }

    private Optional<double[]> ranked(Partition plan) {
        double[] shares = IntStream.range(0, plan.parts())
                .mapToDouble(part -> 100 * (plan.tally(part, tally) / whole.of(plan, part)))
                .sorted()
                .toArray();
        return Optional.of(shares).filter(all -> Arrays.stream(all).allMatch(Double::isFinite));
    }

    private String boxes(List<double[]> byRank, Optional<double[]> start) {
        DoubleSummaryStatistics range = Stream.concat(
                        byRank.stream().map(sorted -> new double[] {quantile(sorted, 0.01), quantile(sorted, 0.99)}),
                        start.stream())
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        Chart chart = new Chart(
                LinearAxis.ofCounts("part, from the lowest share to the highest", 0.5, byRank.size() + 0.5),
                new LinearAxis("share", range.getMin(), range.getMax(), 0.01, "%").padded());
        if (range.getMin() < HALF && HALF < range.getMax()) {
            chart.line("guide", 0.5, HALF, byRank.size() + 0.5, HALF);
        }
        for (int rank = 1; rank <= byRank.size(); rank++) {
            double[] sorted = byRank.get(rank - 1);
            double median = quantile(sorted, 0.5);
            chart.line("whisker", rank, quantile(sorted, 0.01), rank, quantile(sorted, 0.99));
            chart.box(
                    rank - HALF_BOX,
                    rank + HALF_BOX,
                    quantile(sorted, 0.25),
                    quantile(sorted, 0.75),
                    "median " + percent(median));
            chart.line("median", rank - HALF_BOX, median, rank + HALF_BOX, median);
            if (start.isPresent()) {
                chart.startDot(rank, start.get()[rank - 1]);
            }
        }
        return chart.toFigure(
                "Shares by ranked part",
                "A box holds the middle half of the plans, and its whiskers all but the outer 1% on each side. The dots"
                        + " are the starting plan.");
    }

    private String majorities(double[] start) {
        Histogram histogram = new Histogram();
        plans.forEach(plan -> histogram.add(overHalf(plan)));
        return histogram
                .chart("parts with a share over 50%", overHalf(start))
                .toFigure("Majorities", "In how many parts the share is over a half. The line is the starting plan.");
    }

    private static String table(List<double[]> byRank, double[] start) {
        StringBuilder rows = new StringBuilder();
        for (int rank = 0; rank < start.length; rank++) {
            double[] sorted = byRank.get(rank);
            double own = start[rank];
            rows.append("<tr><td>").append(rank + 1);
            for (double cell : new double[] {
                quantile(sorted, 0.01),
                quantile(sorted, 0.5),
                quantile(sorted, 0.99),
                own,
                100.0 * Arrays.stream(sorted).filter(share -> share < own).count() / sorted.length,
                100.0 * Arrays.stream(sorted).filter(share -> share > own).count() / sorted.length
            }) {
                rows.append("</td><td>").append(percent(cell));
            }
            rows.append("</td></tr>\n");
        }
        return "<details><summary>The figures behind the boxes</summary>\n<table>\n<tr><th>rank</th><th>1st percentile"
                + "</th><th>median</th><th>99th percentile</th><th>starting plan</th><th>plans below it</th>"
                + "<th>plans above it</th></tr>\n" + rows + "</table>\n</details>\n";
    }

    private static int overHalf(double[] shares) {
        return (int) Arrays.stream(shares).filter(share -> share > HALF).count();
    }

    /** The least value that so large a share of the plans do not exceed. */
    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    /** A share just beside a half keeps its side, which decides a majority. */
    private static String percent(double value) {
        String rounded = String.format(Locale.ROOT, "%.2f%%", value);
        if (value != HALF && rounded.equals("50.00%")) {
            return (value < HALF ? "just under " : "just over ") + "50%";
        }
        return rounded;
    }
}
