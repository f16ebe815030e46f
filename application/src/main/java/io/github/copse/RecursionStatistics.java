package io.github.copse;

import io.github.copse.internal.paper.schur.Tally;
import java.util.Map;
import java.util.OptionalDouble;

/** What {@link SamplingMethod#RECURSION} had done, over all of a sampler's draws, when this was taken. Immutable. */
public final class RecursionStatistics {
    private final Map<String, Number> counts;

    RecursionStatistics(Map<String, Number> counts) {
        this.counts = counts;
    }

    /** Returns how many Schur complements were taken without any random choice. */
    public long exactSchurCalls() {
        return count(Tally.EXACT_SCHUR_CALLS);
    }

    /** Returns how many Schur complements drew a random clique or thinned an edge. */
    public long sampledSchurCalls() {
        return count(Tally.SAMPLED_SCHUR_CALLS);
    }

    /** Returns how often an edge was put in a tree or left out. */
    public long edgeDecisions() {
        return count("edgeDecisions");
    }

    /** Returns how often an edge's probability was too rough to decide by, so that a better one was sought. */
    public long escalations() {
        return count("escalations");
    }

    /** Returns how many decisions the first estimate alone would have got wrong. */
    public long overturnedDecisions() {
        return count("overturnedDecisions");
    }

    /** Returns the largest spectral error that was measured, if any was. */
    public OptionalDouble measuredError() {
        Number error = counts.get(Tally.MEASURED_ERROR);
        return error == null ? OptionalDouble.empty() : OptionalDouble.of(error.doubleValue());
    }

    @Override
    public String toString() {
        return "RecursionStatistics" + counts;
    }

    private long count(String name) {
        return counts.getOrDefault(name, 0).longValue();
    }
}
