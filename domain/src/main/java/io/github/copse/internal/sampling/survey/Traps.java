package io.github.copse.internal.sampling.survey;

import io.github.copse.internal.graph.Adjacency;
import java.util.Arrays;

/**
 * Finds where heavy edges hold a walk back. A <em>main line</em> follows the larger side of each {@linkplain Merges merge}
 * down from a whole component, or from a cluster that has a root of its own. A merge of weight {@code w} within a set
 * that joins a main line at weight {@code b} is crossed about {@code w/b} times before a walk escapes: its
 * <em>depth</em>.
 *
 * <p>Each set is headed by its vertex with the most edges, and a merge's depth goes to the head that steps down.
 * Eliminating that one vertex folds it into the other, which removes the trap and spares the hubs.
 */
public final class Traps {
    /** A merge's edge is crossed from both ends, and lighter edges beside it add more. */
    private static final double STEPS_PER_DEPTH = 3;

    private final Merges merges;
    /** By merge. */
    private final double[] depths;

    public Traps(Merges merges, Seats seats) {
        this.merges = merges;
        depths = new double[merges.count()];
        // By seat: the weight at which its set joins a main line, or 0 on one.
        double[] exitWeights = new double[merges.vertexCount()];
        for (int merge = merges.count() - 1; merge >= 0; merge--) {
            double exit = exitWeights[merges.keptSeat(merge)];
            depths[merge] = exit == 0 ? 1 : merges.weight(merge) / exit;
            if (!seats.staysApart(merge)) {
                exitWeights[merges.lostSeat(merge)] = exit == 0 ? merges.weight(merge) : exit;
            }
        }
    }

    /** Returns a guess at the steps of a tree, once all that is deeper than {@code depth} has been eliminated. */
    public double stepsUpTo(double depth) {
        double sum = 1;
        for (double own : depths) {
            sum += own <= depth ? own : 0;
        }
        return STEPS_PER_DEPTH * sum;
    }

    /** Returns each vertex's depth. */
    public double[] byVertex(Adjacency adjacency) {
        double[] byVertex = new double[merges.vertexCount()];
        Arrays.fill(byVertex, 1);
        int[] heads = new int[byVertex.length];
        Arrays.setAll(heads, seat -> seat);
        for (int merge = 0; merge < merges.count(); merge++) {
            int a = heads[merges.keptSeat(merge)];
            int b = heads[merges.lostSeat(merge)];
            int head = adjacency.degree(a) >= adjacency.degree(b) ? a : b;
            heads[merges.keptSeat(merge)] = head;
            byVertex[a + b - head] = depths[merge];
        }
        return byVertex;
    }
}
