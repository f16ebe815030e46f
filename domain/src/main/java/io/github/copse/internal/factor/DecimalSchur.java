package io.github.copse.internal.factor;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.spi.Cancellation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Schur complement in decimal arithmetic, whose exponents have no limit. It is slow, and serves only where no
 * scaling lets doubles hold both the heaviest input and the lightest result.
 */
final class DecimalSchur {
    /**
     * With the heaviest weight lifted to 2^980, a share is below 2^506, so one that underflows loses under 2^-568 of a
     * product. Results within this many binary orders of the heaviest weight are far above that.
     */
    private static final int TRUSTED_ORDERS = 1470;

    /** Up to this heaviest weight, what underflow loses is below the smallest double. */
    private static final double HARMLESS_WEIGHT = 0x1p450;

    private static final MathContext DIGITS = new MathContext(20);
    private static final double MAX_FLOPS = 1e9;
    private static final int BYTES_PER_ENTRY = 200;

    private DecimalSchur() {}

    /** Tells whether underflow may have spoilt or dropped an edge of {@code inDoubles} that a double can hold. */
    static boolean isNeeded(Graph graph, int[] kept, Graph inDoubles) {
        double heaviest = IntStream.range(0, graph.edgeCount())
                .mapToDouble(graph::weight)
                .max()
                .orElse(0);
        double floor = Math.scalb(heaviest, -TRUSTED_ORDERS);
        return heaviest > HARMLESS_WEIGHT
                && IntStream.range(0, inDoubles.edgeCount())
                                .filter(edge -> inDoubles.weight(edge) >= floor)
                                .count()
                        < joinedPairs(graph, kept);
    }

    /** Does {@link ExactSchur#onto} in the order of the shape. */
    static Graph onto(Graph graph, FactorShape shape, Resources resources) {
        String what = "a Schur complement whose weights span over 1e440";
        if (shape.flops() > MAX_FLOPS) {
            throw new LimitExceededException(what + " is too slow at this size: narrow the range of the weights");
        }
        resources.requireMemory(BYTES_PER_ENTRY * (shape.entries() + shape.fillAmongKept() + graph.edgeCount()), what);
        // Row p holds the weights from position p to later positions.
        List<NavigableMap<Integer, BigDecimal>> rows = Stream.<NavigableMap<Integer, BigDecimal>>generate(TreeMap::new)
                .limit(graph.vertexCount())
                .toList();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = shape.positionOf(graph.source(edge));
            int v = shape.positionOf(graph.target(edge));
            add(rows.get(Math.min(u, v)), Math.max(u, v), new BigDecimal(graph.weight(edge), DIGITS));
        }
        int firstKept = shape.eliminatedCount();
        rows.subList(0, firstKept).forEach(row -> eliminate(row, rows));
        WeightScale unscaled = WeightScale.none(graph);
        Graph.Builder schur = Graph.builder(graph.vertexCount() - firstKept, 0);
        for (int position = firstKept; position < graph.vertexCount(); position++) {
            for (Map.Entry<Integer, BigDecimal> entry : rows.get(position).entrySet()) {
                double weight = unscaled.weight(
                        shape.vertexAt(position), entry.getValue().doubleValue());
                if (weight > 0) {
                    schur.addEdge(position - firstKept, entry.getKey() - firstKept, weight);
                }
            }
        }
        return schur.build();
    }

    private static void eliminate(NavigableMap<Integer, BigDecimal> row, List<NavigableMap<Integer, BigDecimal>> rows) {
        BigDecimal degree = row.values().stream().reduce(BigDecimal.ZERO, (a, b) -> a.add(b, DIGITS));
        row.forEach((u, weight) -> {
            Cancellation.check();
            BigDecimal share = weight.divide(degree, DIGITS);
            row.tailMap(u, false).forEach((v, other) -> add(rows.get(u), v, share.multiply(other, DIGITS)));
        });
        row.clear();
    }

    private static void add(Map<Integer, BigDecimal> row, int position, BigDecimal weight) {
        row.merge(position, weight, (a, b) -> a.add(b, DIGITS));
    }

    /** Counts the pairs of kept vertices that an edge joins, or a path through eliminated vertices alone. */
    private static long joinedPairs(Graph graph, int[] kept) {
        BitSet isKept = new BitSet();
        Arrays.stream(kept).forEach(isKept::set);
        UnionFind regions = new UnionFind(graph.vertexCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (!isKept.get(graph.source(edge)) && !isKept.get(graph.target(edge))) {
                regions.union(graph.source(edge), graph.target(edge));
            }
        }
        // A link from each kept vertex to each region beside it. A kept vertex is a region by itself.
        Graph.Builder links = Graph.builder(graph.vertexCount(), 0);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (isKept.get(graph.source(edge)) || isKept.get(graph.target(edge))) {
                links.addEdge(regions.find(graph.source(edge)), regions.find(graph.target(edge)));
            }
        }
        Adjacency beside = Adjacency.of(links.build());
        long ends = Arrays.stream(kept)
                .mapToLong(vertex -> neighbours(beside, vertex)
                        .distinct()
                        .flatMap(region -> isKept.get(region) ? IntStream.of(region) : neighbours(beside, region))
                        .filter(other -> other != vertex)
                        .distinct()
                        .count())
                .sum();
        return ends / 2;
    }

    private static IntStream neighbours(Adjacency adjacency, int vertex) {
        return IntStream.range(adjacency.start(vertex), adjacency.end(vertex)).map(adjacency::neighbour);
    }
}
