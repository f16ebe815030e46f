package io.github.copse.internal.landscape.front;

import java.util.Arrays;

/**
 * One given set of sources and sinks.
 *
 * @param currents what enters at each vertex
 * @param total what enters in all, and also leaves
 */
@SuppressWarnings("ArrayRecordComponent")
public record Drive(double[] currents, double total) {
    public static Drive of(double[] currents) {
        return new Drive(currents, Arrays.stream(currents).map(Math::abs).sum() / 2);
    }
}
