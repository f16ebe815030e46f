package io.github.copse.benchmarks.internal.harness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the repeats of one program reported, in lines of the form {@code @key value}. */
public final class Readings {
    private final Map<String, List<String>> values = new HashMap<>();
    private @Nullable Figure interruption;

    /** Returns the median of a key's values, or the reason why there are none. */
    public Figure median(String key) {
        double[] sorted = values.getOrDefault(key, List.of()).stream()
                .mapToDouble(Double::parseDouble)
                .sorted()
                .toArray();
        if (interruption != null && (sorted.length == 0 || hasFailed())) {
            return interruption;
        }
        if (sorted.length == 0) {
            throw new IllegalStateException("the program ended well, but never reported " + key);
        }
        return Figure.measured((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
    }

    /** Like {@link #median}, but a program that was stopped after fewer than {@code least} values has no figure. */
    Figure medianOfAtLeast(int least, String key) {
        int count = values.getOrDefault(key, List.of()).size();
        return count > 0 && count < least && isInterrupted() && !hasFailed()
                ? Figure.absent(Figure.Kind.CUT_OFF, "cut off after " + count + " of " + least + " runs")
                : median(key);
    }

    public Optional<String> text(String key) {
        return values.getOrDefault(key, List.of()).stream().findFirst();
    }

    void add(String key, String value) {
        values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    Readings interrupt(Figure reason) {
        interruption = reason;
        return this;
    }

    boolean isInterrupted() {
        return interruption != null;
    }

    boolean hasFailed() {
        return interruption != null && interruption.kind() == Figure.Kind.FAILED;
    }
}
