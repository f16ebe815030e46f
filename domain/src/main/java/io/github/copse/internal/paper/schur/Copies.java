package io.github.copse.internal.paper.schur;

import io.github.copse.spi.Accuracy;
import io.github.copse.spi.ErrorBound;

/** How finely edges are split before a sampled elimination. */
final class Copies {
    private static final double PRACTICAL_CONSTANT = 4;
    private static final double PROVEN_CONSTANT = 12;

    /** Far more than make every clique exact, and few enough that no sum of them overflows. */
    private static final double MOST = 1e100;

    private Copies() {}

    /** Returns the copies for each unit of leverage: the paper's {@code 12·(ε/2)^-2·ln²(3n/δ)}, or in practice 4/ε². */
    static double perLeverage(int vertexCount, ErrorBound bound) {
        if (bound.accuracy() == Accuracy.PRACTICAL) {
            return Math.min(MOST, PRACTICAL_CONSTANT / (bound.epsilon() * bound.epsilon()));
        }
        double half = Math.min(bound.epsilon(), ApproxSchur.LARGEST_PROVEN_EPSILON) / 2;
        double log = Math.log(3.0 * Math.max(1, vertexCount)) - Math.log(bound.delta());
        return Math.min(MOST, PROVEN_CONSTANT * log * log / (half * half));
    }

    /** Returns about how many a whole graph is split into, since its leverage scores sum to n. */
    static double inAll(int vertexCount, long edgeCount, ErrorBound bound) {
        return edgeCount + vertexCount * perLeverage(vertexCount, bound);
    }
}
