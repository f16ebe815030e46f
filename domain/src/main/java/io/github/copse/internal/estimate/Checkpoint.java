package io.github.copse.internal.estimate;

import io.github.copse.internal.electrical.projection.Projection;

/**
 * One of the fixed numbers of samples at which an estimate checks its own error, and may stop. Checkpoint j may be
 * misled with probability {@code δ/((j + 1)·(j + 2))}. Those add up to δ, so stopping at any of them is sound.
 *
 * @param blocks the samples so far, in blocks of {@link #BLOCK}
 */
record Checkpoint(int number, int blocks, double delta) {
    static final int BLOCK = Projection.BLOCK;

    private static final int FIRST_BLOCKS = 4;
    private static final int BISECTIONS = 60;

    static Checkpoint first(double delta) {
        return new Checkpoint(0, FIRST_BLOCKS, delta);
    }

    Checkpoint next() {
        return new Checkpoint(number + 1, blocks + blocks / 4, delta);
    }

    int samples() {
        return BLOCK * blocks;
    }

    /** Returns the x for which each of so many events may have probability {@code exp(-x)} at this checkpoint. */
    double rarity(double events) {
        return Math.log(events * (number + 1) * (number + 2)) - Math.log(delta);
    }

    /**
     * The mean of a positive semidefinite form over so many Gaussian vectors is at least this multiple of its
     * expectation, except with probability {@code exp(-rarity)}. It is Chernoff's bound for χ², the worst such form.
     */
    double lowestRatio(double rarity) {
        return ratioBetween(0, rarity);
    }

    /** The other side of {@link #lowestRatio}. */
    double highestRatio(double rarity) {
        return ratioBetween(4 + 4 * rarity / samples(), rarity);
    }

    private double ratioBetween(double farEnd, double rarity) {
        double far = farEnd;
        double near = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (far + near) / 2;
            if (samples() * (middle - 1 - Math.log(middle)) / 2 >= rarity) {
                far = middle;
            } else {
                near = middle;
            }
        }
        return far;
    }
}
