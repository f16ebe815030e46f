package io.github.copse.internal.partition;

import java.util.Arrays;

/**
 * The split R-hat and the effective sample size of one quantity over some chains (Gelman and others, <i>Bayesian Data
 * Analysis</i>, third edition, sections 11.4 and 11.5), in memory that does not grow with their length.
 *
 * <p>Each chain is cut into two <em>halves</em>, which count as chains of their own. R-hat needs only their means and
 * variances. The effective size is the variance of one value over that of the grand mean. The latter comes from the
 * autocorrelations of the means of consecutive <em>batches</em>, which have the same grand mean. A short chain has
 * batches of one value.
 */
public final class ChainMixing {
    private static final int MOST_BATCHES = 1024;

    /** Fewer values than this in a half give no variance. */
    private static final int SHORTEST_HALF = 2;

    private final long length;
    private final long halfLength;
    private final long batchSize;
    private final long[] counts;
    private final Moments[] halves;
    private final double[][] batchMeans;

    /** Expects {@code length} values from each chain. */
    public ChainMixing(int chains, long length) {
        this.length = length;
        halfLength = length / 2;
        batchSize = Math.max(1, (halfLength + MOST_BATCHES - 1) / MOST_BATCHES);
        counts = new long[chains];
        halves = new Moments[2 * chains];
        Arrays.setAll(halves, half -> new Moments());
        batchMeans = new double[2 * chains][(int) (halfLength / batchSize)];
    }

    /** Takes a chain's next value. The middle one of an odd number is passed over. */
    public void add(int chain, double value) {
        long index = counts[chain]++;
        if (index >= halfLength && index < length - halfLength) {
            return;
        }
        int half = 2 * chain + (index < halfLength ? 0 : 1);
        long batch = halves[half].count / batchSize;
        if (batch < batchMeans[half].length) {
            batchMeans[half][(int) batch] += value / (double) batchSize;
        }
        halves[half].add(value);
    }

    /** NaN if the chains are too short or the value never varies, and infinite if it varies only between halves. */
    public double rHat() {
        return halfLength < SHORTEST_HALF ? Double.NaN : Math.sqrt(pooledVariance(halves) / withinVariance(halves));
    }

    /** NaN if the chains are too short or the value never varies. */
    public double effectiveSize() {
        if (halfLength < SHORTEST_HALF) {
            return Double.NaN;
        }
        Moments[] batches = Arrays.stream(batchMeans).map(Moments::of).toArray(Moments[]::new);
        double batchCount = (double) batches.length * batchMeans[0].length;
        double varianceOfMean = pooledVariance(batches) * correlationTime(batches) / batchCount;
        // Noise can make the estimate exceed the number of values, which is no use to claim.
        return Math.min((double) halves.length * halfLength, pooledVariance(halves) / varianceOfMean);
    }

    /** Geyer's initial monotone sequence: autocorrelations are summed in pairs while those stay positive and fall. */
    private double correlationTime(Moments[] batches) {
        double time = -1;
        double lastPair = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < batchMeans[0].length; lag += 2) {
            double pair = (lag == 0 ? 1 : correlation(batches, lag)) + correlation(batches, lag + 1);
            if (!(pair > 0)) {
                break;
            }
            lastPair = Math.min(lastPair, pair);
            time += 2 * lastPair;
        }
        return Math.max(1, time);
    }

    /** Halves that disagree keep this high at every lag. */
    private double correlation(Moments[] batches, int lag) {
        double products = 0;
        for (int half = 0; half < batches.length; half++) {
            double[] means = batchMeans[half];
            for (int i = lag; i < means.length; i++) {
                products += (means[i] - batches[half].mean) * (means[i - lag] - batches[half].mean);
            }
        }
        double covariance = products / batches.length / batchMeans[0].length;
        return 1 - (withinVariance(batches) - covariance) / pooledVariance(batches);
    }

    private static double withinVariance(Moments[] series) {
        return Arrays.stream(series).mapToDouble(Moments::variance).average().orElseThrow();
    }

    /** The variance within the series, plus that between their means. */
    private static double pooledVariance(Moments[] series) {
        double n = (double) series[0].count;
        double[] means = Arrays.stream(series).mapToDouble(one -> one.mean).toArray();
        return (n - 1) / n * withinVariance(series) + Moments.of(means).variance();
    }

    /** Welford's running mean and variance. */
    private static final class Moments {
        long count;
        double mean;
        private double squares;

        static Moments of(double[] values) {
            Moments moments = new Moments();
            Arrays.stream(values).forEach(moments::add);
            return moments;
        }

        void add(double value) {
            double step = value - mean;
            mean += step / (double) ++count;
            squares += step * (value - mean);
        }

        double variance() {
            return squares / (double) (count - 1);
        }
    }
}
