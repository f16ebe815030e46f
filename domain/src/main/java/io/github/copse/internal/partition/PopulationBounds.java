package io.github.copse.internal.partition;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The least and the most that a part may hold, both allowed, in the units of {@link VertexAmounts}. */
record PopulationBounds(long least, long most) {
    /** The imbalance counts as the decimal that was written, so 0.01 of a mean of 100 allows 99 and 101. */
    static PopulationBounds around(long total, int parts, double imbalance) {
        BigDecimal whole = BigDecimal.valueOf(total);
        BigDecimal slack = whole.multiply(BigDecimal.valueOf(imbalance));
        BigDecimal divisor = BigDecimal.valueOf(parts);
        return new PopulationBounds(
                whole.subtract(slack)
                        .divide(divisor, 0, RoundingMode.CEILING)
                        .max(BigDecimal.ZERO)
                        .longValueExact(),
                whole.add(slack)
                        .divide(divisor, 0, RoundingMode.FLOOR)
                        .min(whole)
                        .longValueExact());
    }

    /** How far a population lies outside the bounds. */
    long excess(long population) {
        return Math.max(0, Math.max(least - population, population - most));
    }

    /** Two parts that share a population are both within the bounds exactly when both hold at least this much. */
    long leastSideOf(long shared) {
        return Math.max(least, shared - most);
    }
}
