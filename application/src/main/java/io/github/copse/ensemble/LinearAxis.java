package io.github.copse.ensemble;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * An axis with ticks at round numbers.
 *
 * @param leastStep the closest that two ticks may be: 1 for a count
 * @param unit follows each tick's number
 */
record LinearAxis(String label, double low, double high, double leastStep, String unit) {
    private static final int MOST_TICKS = 8;
    private static final double MARGIN = 0.05;

    static LinearAxis ofCounts(String label, double low, double high) {
        return new LinearAxis(label, low, high, 1, "");
    }

    /** Widens the axis, so that no mark sits on the frame and a single value has room. */
    LinearAxis padded() {
        double margin = Math.max(MARGIN * (high - low), Math.max(leastStep / 2, 1e-6 * Math.abs(high)));
        return new LinearAxis(label, low - margin, high + margin, leastStep, unit);
    }

    /** Returns 0 at the low end and 1 at the high one. */
    double share(double value) {
        return (value - low) / (high - low);
    }

    List<Double> ticks() {
        double least = Math.max(leastStep, (high - low) / MOST_TICKS);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                .map(digit -> digit * decade)
                .filter(round -> round >= least)
                .findFirst()
                .orElse(10 * decade);
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToObj(multiple -> multiple * step)
                .toList();
    }

    String text(double tick) {
        return BigDecimal.valueOf(tick)
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString()
                + unit;
    }
}
