package io.github.copse.internal.testing;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Holds independent draws against a known law. */
public final class Frequencies {
    /** The chance that {@link #fit} rejects draws from the law itself, up to the chi-squared approximation. */
    public static final double FALSE_ALARM = 1e-6;

    private static final int COMMON = 20;

    private Frequencies() {}

    /**
     * Pearson's test, with the rare outcomes pooled, against Laurent and Massart's bound on the chi-squared tail. An
     * outcome that has no weight fails it at once.
     */
    public static <T> boolean fit(Map<T, Double> weights, Supplier<T> draw, int draws) {
        Map<T, Integer> seen = new HashMap<>();
        for (int i = 0; i < draws; i++) {
            seen.merge(draw.get(), 1, Integer::sum);
        }
        double total = weights.values().stream().mapToDouble(weight -> weight).sum();
        double statistic = 0;
        int cells = 1;
        double rareExpected = 0;
        double rareSeen = 0;
        for (Map.Entry<T, Double> outcome : weights.entrySet()) {
            double expected = draws * (outcome.getValue() / total);
            int count = seen.getOrDefault(outcome.getKey(), 0);
            if (expected < COMMON) {
                rareExpected += expected;
                rareSeen += count;
            } else {
                statistic += Math.pow(count - expected, 2) / expected;
                cells++;
            }
        }
        statistic += Math.pow(rareSeen - rareExpected, 2) / Math.max(COMMON, rareExpected);
        double tail = -Math.log(FALSE_ALARM);
        return weights.keySet().containsAll(seen.keySet())
                && statistic <= cells + 2 * Math.sqrt(cells * tail) + 2 * tail;
    }
}
