package io.github.copse.internal.partition;

import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.InvalidInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * A number for each vertex, held as a whole count of one decimal unit. Sums are then exact and do not depend on their
 * order, so a cut is balanced or not whichever way it is added up. The chain's law rests on that.
 *
 * <p>Digits beyond the eighteenth of the total are rounded away.
 */
public final class VertexAmounts {
    private static final int DIGITS = 18;
    private static final double EXACT_IN_A_DOUBLE = 0x1p53;

    private final long[] units;

    /** The unit is 10 to the power of minus this. */
    private final int decimals;

    private VertexAmounts(long[] units, int decimals) {
        this.units = units;
        this.decimals = decimals;
    }

    /** Takes finite values, one for each vertex. A message calls one of them {@code what}. */
    public static VertexAmounts of(double[] values, int vertexCount, String what) {
        if (values.length != vertexCount) {
            throw new InvalidInputException(
                    "got " + values.length + " values of " + what + " for " + vertexCount + " vertices");
        }
        double magnitude = 0;
        boolean whole = true;
        for (int vertex = 0; vertex < values.length; vertex++) {
            if (!Double.isFinite(values[vertex])) {
                throw new ImpossiblePartitionException(
                        "{vertex} has " + what + " of " + values[vertex] + ", which is not a finite number",
                        vertex,
                        -1);
            }
            magnitude += Math.abs(values[vertex]);
            whole &= values[vertex] == Math.rint(values[vertex]);
        }
        if (magnitude == Double.POSITIVE_INFINITY) {
            throw new InvalidInputException("the sum of " + what + " over all vertices is too large for a double");
        }
        if (whole && magnitude < EXACT_IN_A_DOUBLE) {
            return new VertexAmounts(
                    Arrays.stream(values).mapToLong(value -> (long) value).toArray(), 0);
        }
        int written = Arrays.stream(values)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .max()
                .orElse(0);
        int decimals = Math.min(written, DIGITS - 1 - (int) Math.floor(Math.log10(magnitude)));
        return new VertexAmounts(
                Arrays.stream(values)
                        .mapToLong(value -> BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_EVEN)
                                .unscaledValue()
                                .longValueExact())
                        .toArray(),
                decimals);
    }

    long at(int vertex) {
        return units[vertex];
    }

    long total() {
        return Arrays.stream(units).sum();
    }

    double sum(int[] vertices) {
        long sum = 0;
        for (int vertex : vertices) {
            sum += units[vertex];
        }
        return decimals == 0 ? (double) sum : BigDecimal.valueOf(sum, decimals).doubleValue();
    }

    /** Writes a count of units for a message. */
    String text(long count) {
        return BigDecimal.valueOf(count, decimals).stripTrailingZeros().toPlainString();
    }
}
