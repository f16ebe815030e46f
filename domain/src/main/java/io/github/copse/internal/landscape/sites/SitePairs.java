package io.github.copse.internal.landscape.sites;

import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.landscape.front.Front;
import io.github.copse.internal.landscape.front.FrontMaker;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Solves pairs of sites on the dense graph of their terminals, in about 2.5·k³ operations for k terminals.
 *
 * <p>Merging commutes with elimination (Fact 3.10 of the paper), so a pair's sites are merged last, when nothing else
 * is left. The conductance between them is then the sum of the weights between their terminals, and each terminal takes
 * in its own part of that sum. Those currents, injected into the graph with nothing merged, give the pair's whole flow.
 * The pairs are halved again and again, and each half eliminates the terminals that it does not need.
 */
public final class SitePairs {
    private static final double[] NOT_WANTED = {};

    private final Terminals terminals;
    private final VertexPairs pairs;
    private final double[] resistances;
    private final double[][] injections;

    /** Readies the pairs, and also their {@link #injection}s if {@code withInjections}. */
    public SitePairs(Terminals terminals, VertexPairs pairs, boolean withInjections) {
        this.terminals = terminals;
        this.pairs = pairs;
        resistances = new double[pairs.size()];
        injections = new double[withInjections ? pairs.size() : 0][];
        Arrays.fill(injections, NOT_WANTED);
    }

    /** The memory that {@link #solve} takes, besides the graph of terminals. */
    public double bytes() {
        double kept = terminals.kept().length;
        double doubles = 2.2 * kept * kept + 2.0 * pairs.size();
        for (int pair = 0; pair < injections.length; pair++) {
            doubles += joinsPoints(pair) ? 0 : terminals.of(lower(pair)).length + terminals.of(higher(pair)).length;
        }
        return Double.BYTES * doubles;
    }

    /** Takes a front whose border is the kept terminals, and leaves it whole. */
    public void solve(Front reduced, Resources resources) {
        IntStream.Builder open = IntStream.builder();
        for (int pair = 0; pair < pairs.size(); pair++) {
            Cancellation.check();
            if (!terminals.overlap(lower(pair), higher(pair))) {
                open.add(pair);
            }
        }
        int[] order = open.build().toArray();
        try (Progress.Task task = resources.progress().start("solving pairs", order.length)) {
            int[] all = IntStream.range(0, reduced.borderSize()).toArray();
            new Halving(order, new FrontMaker(resources, null), task).solve(0, order.length, reduced, all);
        }
    }

    /** Infinite for sites that no path joins, and 0 for sites that overlap. */
    public double[] resistances() {
        return resistances;
    }

    public boolean carriesCurrent(int pair) {
        return resistances[pair] > 0 && resistances[pair] < Double.POSITIVE_INFINITY;
    }

    public boolean joinsPoints(int pair) {
        return terminals.of(lower(pair)).length == 1 && terminals.of(higher(pair)).length == 1;
    }

    /** The terminals of the pair's lower site and then of its higher. */
    public int[] ends(int pair) {
        return IntStream.concat(Arrays.stream(terminals.of(lower(pair))), Arrays.stream(terminals.of(higher(pair))))
                .toArray();
    }

    /** What enters at each of the {@link #ends} of a pair that carries current. */
    public double[] injection(int pair) {
        return joinsPoints(pair) ? new double[] {1, -1} : injections[pair];
    }

    private int lower(int pair) {
        return Math.min(pairs.source(pair), pairs.target(pair));
    }

    private int higher(int pair) {
        return Math.max(pairs.source(pair), pairs.target(pair));
    }

    private final class Halving {
        private final int[] order;
        private final FrontMaker maker;
        private final Progress.Task task;

        Halving(int[] order, FrontMaker maker, Progress.Task task) {
            this.order = order;
            this.maker = maker;
            this.task = task;
        }

        /** Solves a range of the order, on a front whose border is the terminals {@code present}. */
        void solve(int from, int to, Front wider, int[] present) {
            Cancellation.check();
            if (from == to) {
                return;
            }
            Range lowers = range(from, to, SitePairs.this::lower);
            Range highers = range(from, to, SitePairs.this::higher);
            int[] needed = Regions.of(IntStream.concat(lowers.sites(), highers.sites())
                            .flatMap(site -> Arrays.stream(terminals.of(site)))
                            .toArray())
                    .members(0);
            boolean narrows = needed.length < present.length;
            Front front = narrows ? maker.narrow(wider, indicesIn(present, needed)) : wider;
            if (lowers.width() == 1 && highers.width() == 1) {
                for (int i = from; i < to; i++) {
                    finish(order[i], front, needed);
                }
                task.advance(to - from);
            } else {
                // Where a site can be at either end, a third is the cheapest cut: the other part sheds it at once.
                boolean overlap = lowers.first + lowers.width() > highers.first;
                int middle = lowers.width() >= highers.width()
                        ? lowers.split(overlap ? 3 : 2, order, from, to)
                        : highers.split(2, order, from, to);
                solve(from, middle, front, needed);
                solve(middle, to, front, needed);
            }
            if (narrows) {
                maker.release(front);
            }
        }

        private Range range(int from, int to, IntUnaryOperator siteOf) {
            int first = Integer.MAX_VALUE;
            for (int i = from; i < to; i++) {
                first = Math.min(first, siteOf.applyAsInt(order[i]));
            }
            BitSet offsets = new BitSet();
            for (int i = from; i < to; i++) {
                offsets.set(siteOf.applyAsInt(order[i]) - first);
            }
            return new Range(first, offsets, siteOf);
        }

        private void finish(int pair, Front front, int[] present) {
            int[] sources = indicesIn(present, terminals.of(lower(pair)));
            int[] sinks = indicesIn(present, terminals.of(higher(pair)));
            double[] currents = new double[sources.length + sinks.length];
            for (int i = 0; i < sources.length; i++) {
                for (int j = 0; j < sinks.length; j++) {
                    double weight = front.borderWeight(sources[i], sinks[j]);
                    currents[i] += weight;
                    currents[sources.length + j] -= weight;
                }
            }
            double resistance = 1 / Arrays.stream(currents, 0, sources.length).sum();
            resistances[pair] = resistance;
            if (injections.length > 0 && !joinsPoints(pair)) {
                Arrays.setAll(currents, end -> currents[end] * resistance);
                injections[pair] = currents;
            }
        }

        private static int[] indicesIn(int[] rising, int[] wanted) {
            int[] indices = new int[wanted.length];
            Arrays.setAll(indices, i -> Arrays.binarySearch(rising, wanted[i]));
            return indices;
        }
    }

    /** The sites at one end of some pairs, as offsets from the first. */
    private record Range(int first, BitSet offsets, IntUnaryOperator siteOf) {
        int width() {
            return offsets.length();
        }

        IntStream sites() {
            return offsets.stream().map(offset -> first + offset);
        }

        /** Moves the pairs whose site is in the lowest of so many parts to the front, and returns where they end. */
        int split(int parts, int[] order, int from, int to) {
            int middle = from;
            for (int i = from; i < to; i++) {
                int pair = order[i];
                if (siteOf.applyAsInt(pair) < first + Math.max(1, (width() + 1) / parts)) {
                    order[i] = order[middle];
                    order[middle++] = pair;
                }
            }
            return middle;
        }
    }
}
