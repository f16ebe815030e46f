package io.github.copse.internal.estimate;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.electrical.projection.ExactRoute;

/** What to do about an estimate that needs very many samples, each of which costs about as much as a solve. */
final class Effort {
    static final double MAX_SAMPLES = 1e8;

    /** Below this, finding out whether a factor fits would be a noticeable part of the work. */
    static final double MANY_SAMPLES = 5000;

    private Effort() {}

    /**
     * Tells whether the exact result, which is within any error, comes sooner than so many samples.
     *
     * @throws LimitExceededException if it does not, and they would never end
     */
    static boolean favoursFactor(double samples, Graph graph, Remedy largerError) {
        if (samples > MANY_SAMPLES && ExactRoute.isCheaperThan(samples, graph)) {
            return true;
        }
        if (samples > MAX_SAMPLES) {
            throw tooMany(largerError);
        }
        return false;
    }

    static LimitExceededException tooMany(Remedy largerError) {
        return new LimitExceededException(
                "so small an error needs more than " + (long) MAX_SAMPLES + " samples, which is the limit",
                largerError);
    }
}
