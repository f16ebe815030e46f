package io.github.copse.internal.paper.schur;

import io.github.copse.internal.graph.Star;
import java.util.random.RandomGenerator;

/** Kyng and Sachdeva's sample of the clique that eliminating a vertex leaves on its neighbours. */
final class CliqueSample {
    private static final int LARGEST_DECK = 1 << 22;

    private final WeightedChoice byWeight;
    private final WeightedChoice uniformly;
    private int[] deck = {};

    /** Receives {@code copies} parallel multi-edges that together have the given weight. */
    interface BundleSink {
        void add(int u, int v, double weight, double copies);
    }

    CliqueSample(int vertexCount) {
        byWeight = new WeightedChoice(vertexCount);
        uniformly = new WeightedChoice(vertexCount);
    }

    /** Tells whether the exact clique on so many neighbours has no more edges than its sample would. */
    static boolean isExactSmaller(int neighbours, double copies) {
        return neighbours * (neighbours - 1.0) / 2 <= copies;
    }

    /** As often as the star has multi-edges, draws one by weight and one uniformly, and joins them in series. */
    void addSample(Star star, BundleSink sink, RandomGenerator random) {
        byWeight.load(star::weight, star.size());
        uniformly.load(star::copies, star.size());
        for (long draws = (long) star.copyCount(); draws > 0; draws--) {
            int i = byWeight.draw(random);
            int j = uniformly.draw(random);
            if (i != j) {
                join(star, i, j, sink);
            }
        }
    }

    /**
     * Draws as {@link #addSample} does, but without replacement: every multi-edge is the uniform end once, and the
     * other ends are dealt from a shuffled deck that holds each neighbour in proportion to its weight. The mean is
     * the same, and each neighbour nearly keeps its degree, which is most of the variance. The draws are not
     * independent, so the paper's proof does not cover them, and their error must be measured.
     */
    void addStratifiedSample(Star star, BundleSink sink, RandomGenerator random) {
        int left = fillDeck(star, random);
        for (int j = 0; j < star.size(); j++) {
            for (int copy = (int) star.copies(j); copy > 0; copy--) {
                int card = random.nextInt(left);
                int i = deck[card];
                deck[card] = deck[--left];
                if (i != j) {
                    join(star, i, j, sink);
                }
            }
        }
    }

    /** Tells whether so many copies are few enough for {@link #addStratifiedSample}, which lists them. */
    static boolean fitsDeck(double copies) {
        return copies <= LARGEST_DECK;
    }

    /** Lays evenly spaced points over the weights from one random offset, and returns how many. */
    private int fillDeck(Star star, RandomGenerator random) {
        int cards = (int) star.copyCount();
        if (deck.length < cards) {
            deck = new int[2 * cards];
        }
        double degree = star.degree();
        double reach = random.nextDouble();
        int filled = 0;
        for (int i = 0; i < star.size(); i++) {
            reach += star.weight(i) / degree * cards;
            int end = i == star.size() - 1 ? cards : Math.min(cards, (int) reach);
            while (filled < end) {
                deck[filled++] = i;
            }
        }
        return cards;
    }

    private static void join(Star star, int i, int j, BundleSink sink) {
        double weight = inSeries(star.weight(i) / star.copies(i), star.weight(j) / star.copies(j));
        sink.add(star.neighbour(i), star.neighbour(j), weight, 1);
    }

    /**
     * Adds the clique itself. Each edge gets as many copies as the sample would give it on average. By the
     * triangle inequality for resistances, none of them then has more leverage than the star's copies had.
     */
    static void addExact(Star star, BundleSink sink) {
        double degree = star.degree();
        double root = Math.sqrt(degree);
        for (int i = 0; i < star.size(); i++) {
            double scaledWeight = star.weight(i) / root;
            double share = star.weight(i) / degree;
            for (int j = i + 1; j < star.size(); j++) {
                double copies = share * star.copies(j) + star.weight(j) / degree * star.copies(i);
                sink.add(star.neighbour(i), star.neighbour(j), scaledWeight * (star.weight(j) / root), copies);
            }
        }
    }

    /** In this order the product cannot overflow or vanish. */
    private static double inSeries(double a, double b) {
        return Math.min(a, b) * (Math.max(a, b) / (a + b));
    }
}
