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
    private static final long PILOT_SEED = 0;

    /** Degrees this close count as equal. */
    private static final double JITTER = 1e-6;

    final int vertexCount;
    final Steps steps;
    final int[] roots;

    /** The graph's weighted degrees must not overflow. */
    public Walks(Graph graph, Resources resources) {
        boolean even = hasEqualWeights(graph);
        if (!even && graph.edgeCount() > AliasSteps.MAX_EDGES) {
            throw new LimitExceededException(
                    "a weighted walk serves at most " + AliasSteps.MAX_EDGES + " edges", Remedy.SMALLER_GRAPH);
        }
        double bytesPerEdge = BYTES_PER_GRAPH_EDGE + (even ? BYTES_PER_EVEN_EDGE : BYTES_PER_EDGE);
        resources.requireMemory(
                bytesPerEdge * graph.edgeCount() + (double) BYTES_PER_VERTEX * graph.vertexCount(),
                "walking this graph",
                Remedy.SMALLER_GRAPH);
        vertexCount = graph.vertexCount();
        roots = roots(graph);
        steps = even ? new EvenSteps(Adjacency.of(graph)) : new AliasSteps(graph);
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
     * Any root gives the same law, but walks find a heavy vertex soonest. Ties are broken at random, since the first or
     * last vertex of a mesh is in a corner, which is twice as hard to find.
     */
    private static int[] roots(Graph graph) {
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
