package io.github.copse;

import io.github.copse.internal.paper.schur.Tally;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The answer of a randomised or iterative procedure, with an account of the work.
 *
 * @param <T> the kind of answer
 */
public final class Result<T> {
    static final String ITERATIONS = "iterations";
    static final String SAMPLES = "samples";
    static final String FACTORED = "factored";

    private final T value;
    private final Map<String, Number> statistics;

    Result(T value, Map<String, Number> statistics) {
        this.value = value;
        this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
    }

    /** Returns the answer. An array is the caller's to keep. */
    public T value() {
        return value;
    }

    /** Returns the number of iterations, if the procedure iterates. */
    public OptionalInt iterations() {
        Number iterations = statistics.get(ITERATIONS);
        return iterations == null ? OptionalInt.empty() : OptionalInt.of(iterations.intValue());
    }

    /** Tells whether an iteration failed, so that a factorisation gave the answer. */
    public boolean factored() {
        return count(FACTORED) > 0;
    }

    /** Returns how many trees or random vectors a result of {@link Estimates} rests on, which is 0 if it is exact. */
    public long samples() {
        return count(SAMPLES);
    }

    /** Returns the largest spectral error that was measured along the way, if any was. */
    public OptionalDouble measuredError() {
        Number error = statistics.get(Tally.MEASURED_ERROR);
        return error == null ? OptionalDouble.empty() : OptionalDouble.of(error.doubleValue());
    }

    /** Returns how many of the Schur complements behind the answer were exact. */
    public long exactSchurCalls() {
        return count(Tally.EXACT_SCHUR_CALLS);
    }

    /** Returns how many of the Schur complements behind the answer drew a random clique or thinned an edge. */
    public long sampledSchurCalls() {
        return count(Tally.SAMPLED_SCHUR_CALLS);
    }

    /** Returns the statistics that apply to the procedure, each under the name of its accessor, for logs and reports. */
    public Map<String, Number> statistics() {
        return statistics;
    }

    private long count(String name) {
        return statistics.getOrDefault(name, 0).longValue();
    }
}
