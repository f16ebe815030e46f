package io.github.copse.internal.sampling.walk;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.graph.Components;
import io.github.copse.internal.graph.Degrees;
import java.util.Optional;
import java.util.function.Function;

/**
 * A graph laid out for random walks. A tree takes {@code Σ d(v)·R(v, root)} steps on average, which traps and
 * bottlenecks make astronomical. Abandoning a draw would bias the law, so the only way to a sampler is a pilot.
 */
public final class Walks {
    /** The most memory that an edge takes here, beside the graph itself. */
    public static final int BYTES_PER_EDGE = AliasSteps.BYTES_PER_EDGE;

    private static final int BYTES_PER_EVEN_EDGE = 16;
    private static final int BYTES_PER_GRAPH_EDGE = 16;
    private static final int BYTES_PER_VERTEX = 32;
    private static final int DENSE_EDGES_PER_VERTEX = 128;
    private static final long PILOT_SEED = 0;

    /** Degrees this close count as equal. */
    private static final double JITTER = 1e-6;

    final int vertexCount;
    final Steps steps;
    final int[] roots;

    /** The graph's weighted degrees must not overflow. */
    public Walks(Graph graph, Resources resources) {
        this(graph, Walks::roots, false, resources);
    }

    private Walks(Graph graph, Function<Graph, int[]> rooting, boolean summed, Resources resources) {
        boolean even = hasEqualWeights(graph);
        if (!even && graph.edgeCount() > AliasSteps.MAX_EDGES) {
            throw new LimitExceededException(
                    "a weighted walk serves at most " + AliasSteps.MAX_EDGES + " edges", Remedy.SMALLER_GRAPH);
        }
        int weighted = summed ? SummedSteps.BYTES_PER_EDGE : BYTES_PER_EDGE;
        double bytesPerEdge = BYTES_PER_GRAPH_EDGE + (even ? BYTES_PER_EVEN_EDGE : weighted);
        resources.requireMemory(
                bytesPerEdge * graph.edgeCount() + (double) BYTES_PER_VERTEX * graph.vertexCount(),
                "walking this graph",
                Remedy.SMALLER_GRAPH);
        vertexCount = graph.vertexCount();
        roots = rooting.apply(graph);
        steps = even ? new EvenSteps(Adjacency.of(graph)) : summed ? new SummedSteps(graph) : new AliasSteps(graph);
    }

    /**
     * Lays out walks that stop at any of the given roots, and so draw a forest with one of them in each part. Each
     * component needs a root. Such walks are meant to be short, so a dense graph gets tables that are quick to build.
     */
    public static Walks rootedAt(Graph graph, int[] roots, Resources resources) {
        return new Walks(graph, same -> roots.clone(), isDense(graph), resources);
    }

    /** Tells whether a short walk reads only a small share of the edges. */
    public static boolean isDense(Graph graph) {
        return graph.edgeCount() / DENSE_EDGES_PER_VERTEX >= graph.vertexCount();
    }

    /** Draws one tree from a fixed seed and throws it away. There is a sampler if that took at most {@code cap} steps. */
    public Optional<Wilson> pilot(double cap) {
        long taken = new LoopErasure(this, new Xoshiro(PILOT_SEED, 0)).run((long) cap);
        return taken > (long) cap ? Optional.empty() : Optional.of(new Wilson(this, taken));
    }

    /** Takes one step from a vertex that has an edge, each as likely as its weight. */
    public int neighbour(int vertex, long randomBits) {
        return steps.destination(steps.choose(vertex, randomBits));
    }

    /**
     * Chooses a root in each component. Any root gives the same law, but walks find a heavy vertex soonest. Ties are broken at random, since the first or
     * last vertex of a mesh is in a corner, which is twice as hard to find.
     */
    public static int[] roots(Graph graph) {
        Degrees degrees = Degrees.of(graph);
        Xoshiro random = new Xoshiro(PILOT_SEED, 1);
        return Components.of(graph).bestVertices(vertex -> degrees.at(vertex) * (1 + JITTER * random.nextDouble()));
    }

    private static boolean hasEqualWeights(Graph graph) {
        for (int edge = 1; edge < graph.edgeCount(); edge++) {
            if (graph.weight(edge) != graph.weight(0)) {
                return false;
            }
        }
        return true;
    }
}
