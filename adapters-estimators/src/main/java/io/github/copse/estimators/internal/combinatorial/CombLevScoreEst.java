package io.github.copse.estimators.internal.combinatorial;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Workers;
import io.github.copse.internal.electrical.sparsify.MergedEdges;
import io.github.copse.internal.graph.EdgesByWeight;
import io.github.copse.internal.graph.RootedForest;
import io.github.copse.internal.graph.WeightScale;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.LeverageEstimator;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The paper's CombLevScoreEst: leverage bounds with no projection and no solver, in near-linear time.
 *
 * <p>It rests on two facts. Edge-disjoint paths conduct in parallel, so a bundle of forests bounds every resistance.
 * And resistance is a metric, so good bounds on a few spanning forests give good bounds on every edge. Both hold for
 * any forests, so chance affects only how tight the bounds are, never whether they hold.
 */
public record CombLevScoreEst(Workers workers) implements LeverageEstimator {
    private static final int BUNDLE_SIZE = 16;
    private static final int SKELETON_SIZE = 4;
    private static final int THINNING = 4;
    private static final int EDGES_PER_TASK = 1 << 14;

    /** Far above the rounding error of a path's length. */
    private static final double ROUNDING = 1e-9;

    @Override
    public double[] upperBounds(Graph graph, double delta, RandomGenerator random) {
        WeightScale scale = WeightScale.of(graph);
        MergedEdges merged = MergedEdges.of(scale.scaled());
        double[] resistances = resistanceBounds(merged.graph(), random);
        double[] bounds = new double[graph.edgeCount()];
        Arrays.setAll(bounds, edge -> {
            double bound = scale.leverage(edge, resistances[merged.holding(edge)]) * (1 + ROUNDING);
            return Math.max(Double.MIN_NORMAL, Math.min(1, bound));
        });
        return bounds;
    }

    private double[] resistanceBounds(Graph graph, RandomGenerator random) {
        int[] edges = EdgesByWeight.heaviestFirst(graph);
        Bundle bundle = new Bundle(graph, edges, BUNDLE_SIZE);
        double[] conductances = new double[edges.length];
        addPathConductances(graph, bundle, IntStream.range(0, edges.length).toArray(), conductances);
        for (int edge : bundle.leftOver()) {
            conductances[edge] += graph.weight(edge);
        }
        double[] resistances =
                Arrays.stream(conductances).map(CombLevScoreEst::invert).toArray();
        if (bundle.leftOver().length > edges.length / 2) {
            List<RootedForest> skeleton = bundle.forests().subList(0, SKELETON_SIZE);
            tightenByThinning(graph, edges, edgesOf(skeleton), resistances, random);
            skeleton.forEach(forest -> tightenByDetours(graph, forest, resistances));
        }
        return resistances;
    }

    /**
     * Peeling a dense graph to the end would take m²/n time. Dealt into sparse piles it takes linear time, and yields
     * too many forests to try on every edge, but not on the skeleton's.
     */
    private void tightenByThinning(
            Graph graph, int[] edges, int[] skeleton, double[] resistances, RandomGenerator random) {
        for (int piles = edges.length / (BUNDLE_SIZE * graph.vertexCount() / 2); piles > 1; piles /= THINNING) {
            double[] conductances = new double[skeleton.length];
            for (int[] pile : deal(edges, piles, random)) {
                addPathConductances(graph, new Bundle(graph, pile, BUNDLE_SIZE), skeleton, conductances);
            }
            for (int i = 0; i < skeleton.length; i++) {
                resistances[skeleton[i]] = Math.min(resistances[skeleton[i]], invert(conductances[i]));
            }
        }
    }

    /** The triangle inequality, along a forest whose edges are as long as their resistance bounds. */
    private void tightenByDetours(Graph graph, RootedForest forest, double[] resistances) {
        ForestPaths paths = new ForestPaths(forest, edge -> resistances[edge]);
        inParallel(resistances.length, edge -> {
            resistances[edge] = Math.min(resistances[edge], paths.between(graph.source(edge), graph.target(edge)));
        });
    }

    private void addPathConductances(Graph graph, Bundle bundle, int[] edges, double[] conductances) {
        for (RootedForest forest : bundle.forests()) {
            ForestPaths paths = new ForestPaths(forest, edge -> 1 / graph.weight(edge));
            inParallel(edges.length, i -> {
                conductances[i] += 1 / paths.between(graph.source(edges[i]), graph.target(edges[i]));
            });
        }
    }

    private void inParallel(int count, IntConsumer body) {
        workers.forEach(count / EDGES_PER_TASK + 1, task -> {
            for (int i = task * EDGES_PER_TASK; i < Math.min(count, (task + 1) * EDGES_PER_TASK); i++) {
                body.accept(i);
            }
        });
    }

    /** A sum that has overflowed is at least the largest double. */
    private static double invert(double conductance) {
        return 1 / Math.min(conductance, Double.MAX_VALUE);
    }

    /** Deals the edges into random piles, each in the given order. */
    private static List<int[]> deal(int[] edges, int pileCount, RandomGenerator random) {
        List<IntStream.Builder> piles = IntStream.range(0, pileCount)
                .mapToObj(pile -> IntStream.builder())
                .toList();
        for (int edge : edges) {
            Cancellation.check();
            piles.get(random.nextInt(pileCount)).add(edge);
        }
        return piles.stream().map(pile -> pile.build().toArray()).toList();
    }

    private static int[] edgesOf(List<RootedForest> forests) {
        return forests.stream()
                .flatMapToInt(forest -> IntStream.range(0, forest.size())
                        .filter(node -> !forest.isRoot(node))
                        .map(forest::edgeAbove))
                .toArray();
    }
}
