package io.github.copse.internal.law.fit;

import io.github.copse.error.ImpossibleMarginalsException;
import io.github.copse.internal.graph.Components;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The reasons why no law has the targets, in words. The edges or vertices at fault follow each reason. */
final class Refusals {
    private static final int[] NONE = {};
    /** Hides the rounding of a sum, and shows any excess that a tolerance can notice in a small set. */
    private static final MathContext DIGITS = new MathContext(13);

    private Refusals() {}

    static ImpossibleMarginalsException outOfRange(int edge, double target) {
        return new ImpossibleMarginalsException(
                "a target marginal must be from 0 to 1, but this one is " + target, new int[] {edge}, NONE);
    }

    static ImpossibleMarginalsException wrongSum(Components components, int component, double excess) {
        int size = components.size(component);
        String sum =
                " sum to " + shown(size - 1 + excess) + ", but every tree on " + size + " vertices has " + (size - 1)
                        + " edges" + (Math.abs(excess) < 0.5 ? " (if they were rounded, loosen the tolerance)" : "");
        if (components.count() == 1) {
            return new ImpossibleMarginalsException("the targets" + sum, NONE, NONE);
        }
        int[] vertices = IntStream.range(0, Arrays.stream(components.sizes()).sum())
                .filter(vertex -> components.componentOf(vertex) == component)
                .toArray();
        return new ImpossibleMarginalsException("the targets in this component" + sum, NONE, vertices);
    }

    static ImpossibleMarginalsException denseSet(int[] vertices, double sum) {
        return new ImpossibleMarginalsException(
                "the targets among these " + vertices.length + " vertices sum to " + shown(sum)
                        + ", but a tree holds at most " + (vertices.length - 1) + " of the edges among them",
                NONE,
                vertices);
    }

    static ImpossibleMarginalsException lightCut(int[] edges, double sum, int needed) {
        String reason = edges.length == 1
                ? "every tree holds this bridge, so its target must be 1, not " + shown(sum)
                : "every tree holds at least " + needed + " of these " + edges.length
                        + " edges, which form a cut, but their targets sum to " + shown(sum);
        return new ImpossibleMarginalsException(reason, edges, NONE);
    }

    private static String shown(double value) {
        return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
