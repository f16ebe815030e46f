package io.github.copse.internal.paper.schur;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.LongAdder;

/** Counts what the paper's procedures did. Safe to share between threads. */
public final class Tally {
    public static final String EXACT_SCHUR_CALLS = "exactSchurCalls";
    public static final String SAMPLED_SCHUR_CALLS = "sampledSchurCalls";
    public static final String MEASURED_ERROR = "measuredError";

    private final LongAdder exactSchurCalls = new LongAdder();
    private final LongAdder sampledSchurCalls = new LongAdder();
    private final LongAdder edgeDecisions = new LongAdder();
    private final LongAdder escalations = new LongAdder();
    private final LongAdder overturnedDecisions = new LongAdder();
    private final DoubleAccumulator measuredError = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);

    public void addExactSchurCalls(long calls) {
        exactSchurCalls.add(calls);
    }

    public void addSampledSchurCall() {
        sampledSchurCalls.increment();
    }

    public void addEdgeDecisions(long decisions) {
        edgeDecisions.add(decisions);
    }

    /** Counts one step of EdgeSample's climb to a larger graph or a tighter tolerance. */
    public void addEscalation() {
        escalations.increment();
    }

    /** Counts a decision that the leaf's estimate alone would have got wrong. */
    public void addOverturnedDecision() {
        overturnedDecisions.increment();
    }

    public void addMeasuredError(double error) {
        measuredError.accumulate(error);
    }

    /** Returns the counts of Schur complements by name, and the largest error measured, if any was. */
    public Map<String, Number> schurCalls() {
        return withError(callCounts());
    }

    /** Returns what {@link #schurCalls} does, and the counts of the recursion's decisions. */
    public Map<String, Number> snapshot() {
        Map<String, Number> counts = callCounts();
        counts.put("edgeDecisions", edgeDecisions.sum());
        counts.put("escalations", escalations.sum());
        counts.put("overturnedDecisions", overturnedDecisions.sum());
        return withError(counts);
    }

    private Map<String, Number> callCounts() {
        Map<String, Number> counts = new LinkedHashMap<>();
        counts.put(EXACT_SCHUR_CALLS, exactSchurCalls.sum());
        counts.put(SAMPLED_SCHUR_CALLS, sampledSchurCalls.sum());
        return counts;
    }

    private Map<String, Number> withError(Map<String, Number> counts) {
        double largest = measuredError.get();
        if (largest >= 0) {
            counts.put(MEASURED_ERROR, largest);
        }
        return Collections.unmodifiableMap(counts);
    }
}
