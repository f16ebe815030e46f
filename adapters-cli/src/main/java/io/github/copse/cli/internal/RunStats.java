package io.github.copse.cli.internal;

import io.github.copse.Result;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** What {@code --stats} reports: flat JSON, in the order in which things happened. */
final class RunStats {
    private static final double NANOSECONDS_PER_SECOND = 1e9;

    private final Map<String, Object> entries = new LinkedHashMap<>();

    void put(String key, Object value) {
        entries.put(key, value);
    }

    void putAll(Map<String, Number> counters) {
        entries.putAll(counters);
    }

    void putDuration(String key, long nanoseconds) {
        put(key, nanoseconds / NANOSECONDS_PER_SECOND);
    }

    <T> T time(String key, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        putDuration(key, System.nanoTime() - start);
        return result;
    }

    /** Times the main work of a command that draws no trees. */
    <T> T compute(Supplier<T> work) {
        return time("computeSeconds", work);
    }

    /** Also keeps the work's own account of itself. */
    <T> T account(Supplier<Result<T>> work) {
        Result<T> result = compute(work);
        putAll(result.statistics());
        return result.value();
    }

    String toJson() {
        StringJoiner json = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        entries.forEach((key, value) -> json.add(quoted(key) + ": " + literal(value)));
        return json.toString();
    }

    private static String literal(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
        }
        return quoted(value.toString());
    }

    private static String quoted(String text) {
        return '"' + Messages.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
}
