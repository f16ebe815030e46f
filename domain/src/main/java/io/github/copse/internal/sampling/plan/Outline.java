package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.sampling.bridge.Clusters;
import io.github.copse.internal.sampling.survey.Seats;
import io.github.copse.internal.sampling.survey.Traps;
import io.github.copse.internal.sampling.survey.Zones;
import io.github.copse.internal.sampling.survey.Zones.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A walk that is yet to be tried, with what to expect of it.
 *
 * @param seats the clusters to bridge, if any
 * @param depth the traps deeper than this are eliminated
 * @param steps of one proposal
 * @param fixed what it costs beside its steps
 * @param stepPrice what a step costs
 */
record Outline(Seats seats, Traps traps, double depth, double steps, double proposals, Cost fixed, double stepPrice) {
    private static final double SHALLOWEST = 10;
    private static final double DEEPEST = 1e10;
    private static final double DEPTH_RATIO = 3;

    /** No error in the guess of the steps makes up for a score so many times the best. */
    private static final double HOPELESS_RATIO = 1000;

    /** Outlines the walk that eliminates nothing. */
    static Outline ofWalk(Graph graph, Seats seats, Traps traps) {
        double all = Double.POSITIVE_INFINITY;
        double steps = traps.stepsUpTo(all);
        double price = Cost.perStep(graph, seats.splits(), steps);
        return new Outline(seats, traps, all, steps, seats.proposals(), Cost.ofTables(graph, seats.splits()), price);
    }

    /** Outlines the same walk with ever shallower traps eliminated, leaving out those of more than so many steps. */
    List<Outline> hybrids(Graph graph, Adjacency adjacency, double mostSteps) {
        double[] depths = traps.byVertex(adjacency);
        List<Outline> hybrids = new ArrayList<>();
        double lastSteps = steps;
        double bestScore = cost().score();
        for (double limit = DEEPEST; limit >= SHALLOWEST; limit /= DEPTH_RATIO) {
            double left = traps.stepsUpTo(limit);
            if (left < lastSteps && left * proposals <= mostSteps) {
                lastSteps = left;
                Cost eliminating = costOfEliminating(graph, adjacency, depths, limit);
                if (!(eliminating.score() < HOPELESS_RATIO * bestScore)) {
                    break;
                }
                double price = Cost.perStep(graph, seats.splits(), left);
                Outline hybrid = new Outline(seats, traps, limit, left, proposals, eliminating, price);
                bestScore = Math.min(bestScore, hybrid.cost().score());
                hybrids.add(hybrid);
            }
        }
        return hybrids;
    }

    boolean eliminates() {
        return depth < Double.POSITIVE_INFINITY;
    }

    /** The seats are the roots. They lie on main lines, so no outline eliminates them. */
    Clusters clusters() {
        return new Clusters(seats.labels());
    }

    int[] kept(Adjacency adjacency) {
        double[] depths = traps.byVertex(adjacency);
        return IntStream.range(0, depths.length)
                .filter(vertex -> depths[vertex] <= depth)
                .toArray();
    }

    Cost cost() {
        return fixed.plusSteps(steps * proposals, stepPrice);
    }

    Outline expecting(double newSteps, double newProposals) {
        return new Outline(seats, traps, depth, newSteps, newProposals, fixed, stepPrice);
    }

    /** Each connected set of eliminated vertices leaves a clique on its neighbours. Too much fill costs infinity. */
    private static Cost costOfEliminating(Graph graph, Adjacency adjacency, double[] depths, double limit) {
        int[] labels = new int[depths.length];
        Arrays.setAll(labels, vertex -> depths[vertex] > limit ? 0 : Zones.OUTSIDE);
        double kept = depths.length;
        double cliques = 0;
        double entries = 0;
        double flops = 0;
        for (Zone zone : new Zones(adjacency, labels).list()) {
            double front = zone.front();
            kept -= zone.size();
            cliques += zone.clique();
            entries += front * (front / 2 + zone.neighbours());
            flops += front * front * (front / 3 + zone.neighbours());
        }
        double fill = Math.min(cliques, kept * (kept - 1) / 2);
        return Math.max(fill, entries) > Hybrid.MAX_FILL
                ? new Cost(Double.POSITIVE_INFINITY, 0)
                : Cost.ofHybrid(graph, fill, entries, flops);
    }
}
