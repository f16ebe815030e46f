package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.factor.PartialFactor;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.internal.sampling.walk.Walks;
import io.github.copse.internal.sampling.walk.Wilson;
import io.github.copse.spi.Cancellation;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Eliminates the traps, walks on the Schur complement, and undoes the eliminations. It is exact whichever vertices are
 * eliminated, and serves graphs that have both traps and no sparse factor.
 */
public final class Hybrid implements PreparedSampler {
    private static final double SHALLOWEST = 10;
    private static final double DEEPEST = 1e8;
    private static final double DEPTH_RATIO = 3;
    private static final double MAX_FILL = 2e8;
    private static final int BYTES_PER_GRAPH_EDGE = 16;

    /** A merge's edge is crossed from both ends, and lighter edges beside it add more. */
    private static final double STEPS_PER_DEPTH = 3;

    private final PartialFactor factor;
    private final Wilson wilson;

    /** A depth beyond which to eliminate, and what to expect then. */
    record Outline(double depth, double steps, double fill, Cost cost) {}

    private Hybrid(PartialFactor factor, Wilson wilson) {
        this.factor = factor;
        this.wilson = wilson;
    }

    /** Eliminates all but the kept vertices, unless that is too much for any heap or the pilot passes its cap. */
    public static Optional<Hybrid> keeping(Graph graph, int[] kept, double cap, Resources resources) {
        return FactorShape.within(graph, kept, MAX_FILL)
                .filter(shape -> shape.isAddressable() && shape.fillAmongKept() <= MAX_FILL)
                .map(shape -> new PartialFactor(graph, shape, BYTES_PER_GRAPH_EDGE + Walks.BYTES_PER_EDGE, resources))
                .flatMap(factor ->
                        new Walks(factor.remainder(), resources).pilot(cap).map(wilson -> new Hybrid(factor, wilson)));
    }

    /** Weighs fill against steps at each depth. There is no outline if no depth leaves a tolerable fill. */
    static Optional<Outline> outline(Graph graph, Traps traps) {
        Optional<Outline> best = Optional.empty();
        for (double depth = DEEPEST; depth >= SHALLOWEST; depth /= DEPTH_RATIO) {
            Cancellation.check();
            Outline outline = outline(graph, traps, depth);
            if (outline.fill > MAX_FILL) {
                break;
            }
            if (outline.fill > 0
                    && (best.isEmpty() || outline.cost.score() < best.get().cost.score())) {
                best = Optional.of(outline);
            }
        }
        return best;
    }

    static int[] kept(Graph graph, Traps traps, Outline outline) {
        return IntStream.range(0, graph.vertexCount())
                .filter(vertex -> traps.depth(vertex) <= outline.depth)
                .toArray();
    }

    @Override
    public int[] draw(RandomGenerator random) {
        return factor.extend(wilson.drawArrows(random), random);
    }

    long pilotSteps() {
        return wilson.pilotSteps();
    }

    /** Each connected set of eliminated vertices leaves a clique on its neighbours. */
    private static Outline outline(Graph graph, Traps traps, double depth) {
        int n = graph.vertexCount();
        UnionFind sets = new UnionFind(n);
        double[] neighbours = new double[n];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            if (traps.depth(u) > depth && traps.depth(v) > depth) {
                sets.union(u, v);
            } else {
                neighbours[traps.depth(u) > depth ? u : v]++;
            }
        }
        double steps = 0;
        double fill = 0;
        double[] cliques = new double[n];
        for (int vertex = 0; vertex < n; vertex++) {
            if (traps.depth(vertex) > depth) {
                int set = sets.find(vertex);
                fill += neighbours[vertex] * (cliques[set] + neighbours[vertex] / 2);
                cliques[set] += neighbours[vertex];
            } else {
                steps += STEPS_PER_DEPTH * traps.depth(vertex);
            }
        }
        return new Outline(depth, steps, fill, Cost.ofHybrid(graph, fill, steps));
    }
}
