package io.github.copse.internal.electrical.projection;

/**
 * How far χ²(k)/k strays from 1. With a = k/2, it passes a ratio r on either side with probability at most
 * {@code exp(-a·(r - 1 - ln r)) / (|r - 1|·sqrt(2πa))}: the incomplete gamma function's series is below a geometric
 * one, and Stirling's formula is below Γ(a + 1). That denominator saves a seventh of the solves that Chernoff's bound asks for.
 */
final class ChiSquaredTails {
    private static final long ENDLESS = 1L << 60;

    private ChiSquaredTails() {}

    /** Returns the least k, or a huge one, that keeps so many draws between two ratios except with probability δ. */
    static long degreesFor(double low, double high, int draws, double delta) {
        double logAllowed = Math.log(delta) - Math.log(draws);
        long tooFew = 1;
        long enough = ENDLESS;
        while (enough - tooFew > 1) {
            long k = (tooFew + enough) / 2;
            if (Math.exp(logTail(k, low) - logAllowed) + Math.exp(logTail(k, high) - logAllowed) <= 1) {
                enough = k;
            } else {
                tooFew = k;
            }
        }
        return enough;
    }

    private static double logTail(long k, double ratio) {
        double a = k / 2.0;
        return -a * Math.max(0, ratio - 1 - Math.log(ratio))
                - Math.log(Math.abs(ratio - 1) * Math.sqrt(2 * Math.PI * a));
    }
}
