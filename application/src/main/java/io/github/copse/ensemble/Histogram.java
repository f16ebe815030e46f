package io.github.copse.ensemble;

import java.util.Arrays;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How many plans have each value of some count. */
final class Histogram {
    private static final int MOST_BARS = 50;

    private final NavigableMap<Integer, Long> plans = new TreeMap<>();
    private long total;

    void add(int value) {
        plans.merge(value, 1L, Long::sum);
        total++;
    }

    /** Draws the bars, and a line at the starting plan's value. There must be a plan. */
    Chart chart(String label, int start) {
        int low = Math.min(start, plans.firstKey());
        int width = (Math.max(start, plans.lastKey()) - low) / MOST_BARS + 1;
        double[] percents = new double[(Math.max(start, plans.lastKey()) - low) / width + 1];
        plans.forEach((value, count) -> percents[(value - low) / width] += 100.0 * count / total);
        double top = 1.05 * Arrays.stream(percents).max().orElseThrow();
        Chart chart = new Chart(
                LinearAxis.ofCounts(label, low - 0.7, low + percents.length * width - 0.3),
                new LinearAxis("plans", 0, top, 0, "%"));
        for (int bar = 0; bar < percents.length; bar++) {
            int first = low + bar * width;
            String values = width == 1 ? String.valueOf(first) : first + " to " + (first + width - 1);
            if (percents[bar] > 0) {
                String tip = String.format(Locale.ROOT, "%s: %.3g%% of the plans", values, percents[bar]);
                chart.box(first - 0.5, first + width - 0.5, 0, percents[bar], tip);
            }
        }
        chart.line("start", start, 0, start, top);
        return chart;
    }
}
