package io.github.copse.internal.law.fit;

import io.github.copse.error.ImpossibleMarginalsException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Proof that no law comes within the allowance of the targets: a vertex set whose edges ask for more than a tree can
 * hold there, or a cut whose edges offer less than a tree needs.
 *
 * <p>As the marginals near the closest point that a law has, the edges that fall furthest short of their targets become
 * those of the densest set, and those furthest over become the lightest cut. So it is enough to try each prefix of the
 * edges in order of shortfall. A refusal rests on the targets' sums alone; the marginals only say where to look.
 */
final class Obstruction {
    private final Targets targets;
    private final Graph graph;
    private final int[] order;
    /** The worst violation so far, as the least error that some marginal must have. */
    private double worst;

    private int worstPrefix;
    private boolean dense;

    private Obstruction(Targets targets, double[] shortfall) {
        this.targets = targets;
        graph = targets.support();
        order = Vectors.fallingOrder(shortfall.length, edge -> shortfall[edge]);
        worst = targets.allowance();
    }

    /** Throws {@link ImpossibleMarginalsException} if the marginals point to an obstruction. */
    static void refuseAnyShownBy(double[] marginals, Targets targets) {
        Obstruction search = new Obstruction(targets, targets.shortfall(marginals));
        search.tryCuts(search.trySets());
        if (search.worstPrefix > 0) {
            throw search.dense ? search.denseSet() : search.lightCut();
        }
    }

    /** Tries the set that each edge ends up in as the edges are joined, and returns which edges joined two sets. */
    private boolean[] trySets() {
        UnionFind sets = new UnionFind(graph.vertexCount());
        double[] excess = new double[graph.vertexCount()];
        int[] edgeCounts = new int[graph.vertexCount()];
        boolean[] joins = new boolean[order.length];
        for (int i = 0; i < order.length; i++) {
            int u = sets.find(graph.source(order[i]));
            int v = sets.find(graph.target(order[i]));
            joins[i] = sets.union(u, v);
            int set = sets.find(u);
            excess[set] = excess[u] + targets.value(order[i]) + (joins[i] ? excess[v] - 1 : 0);
            edgeCounts[set] = edgeCounts[u] + 1 + (joins[i] ? edgeCounts[v] : 0);
            consider(excess[set] / edgeCounts[set], i + 1, true);
        }
        return joins;
    }

    /** A tree holds at least as many of the edges after a prefix as joined two sets. */
    private void tryCuts(boolean[] joins) {
        double lack = 0;
        for (int prefix = order.length - 1; prefix > 0; prefix--) {
            lack += (joins[prefix] ? 1 : 0) - targets.value(order[prefix]);
            consider(lack / (order.length - prefix), prefix, false);
        }
    }

    private void consider(double violation, int prefix, boolean isDense) {
        if (violation > worst) {
            worst = violation;
            worstPrefix = prefix;
            dense = isDense;
        }
    }

    private ImpossibleMarginalsException denseSet() {
        UnionFind sets = joinedByWorstPrefix();
        int set = sets.find(graph.source(order[worstPrefix - 1]));
        IntStream inside = IntStream.range(0, graph.edgeCount())
                .filter(edge -> sets.find(graph.source(edge)) == set && sets.find(graph.target(edge)) == set);
        int[] vertices = IntStream.range(0, graph.vertexCount())
                .filter(vertex -> sets.find(vertex) == set)
                .toArray();
        return Refusals.denseSet(vertices, inside.mapToDouble(targets::value).sum());
    }

    private ImpossibleMarginalsException lightCut() {
        UnionFind sets = joinedByWorstPrefix();
        int[] crossing = IntStream.range(0, graph.edgeCount())
                .filter(edge -> sets.find(graph.source(edge)) != sets.find(graph.target(edge)))
                .toArray();
        int needed = 0;
        for (int edge : crossing) {
            needed += sets.union(graph.source(edge), graph.target(edge)) ? 1 : 0;
        }
        return Refusals.lightCut(
                targets.inShape(crossing),
                Arrays.stream(crossing).mapToDouble(targets::value).sum(),
                needed);
    }

    private UnionFind joinedByWorstPrefix() {
        UnionFind sets = new UnionFind(graph.vertexCount());
        for (int i = 0; i < worstPrefix; i++) {
            sets.union(graph.source(order[i]), graph.target(order[i]));
        }
        return sets;
    }
}
