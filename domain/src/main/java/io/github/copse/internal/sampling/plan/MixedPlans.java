package io.github.copse.internal.sampling.plan;

import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.sampling.bridge.Bridging;
import io.github.copse.internal.sampling.bridge.Clusters;
import io.github.copse.internal.sampling.bridge.Links;
import io.github.copse.internal.sampling.survey.Merges;
import io.github.copse.internal.sampling.survey.Seats;
import io.github.copse.internal.sampling.survey.Traps;
import io.github.copse.internal.sampling.walk.Walks;
import io.github.copse.internal.sampling.walk.Wilson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Searches among the walks that eliminate traps, bridge clusters, or do both. It tries the {@link Outline} that promises
 * most. A pilot that runs far beyond the promise corrects the other outlines too, and the best of those is tried next.
 */
final class MixedPlans {
    /** A pilot may take so many times the expected steps, or proposals. */
    private static final double PATIENCE = 8;

    /** Many like edges out of one trap make a walk shorter than expected, by up to about this much. */
    private static final double GLOOM = 30;

    /** Within so many times the score of the least conceivable elimination, an ordering would not repay its time. */
    private static final double BARGAIN_RATIO = 100;

    /** What an entry of a large factor costs in all, for guessing how large a factor could still win. */
    private static final double PER_LARGE_ENTRY = 400;

    /** Bridging must promise so many times less than a walk without it, whose guess rests on less. */
    private static final double BRIDGING_HANDICAP = 1.5;

    private static final int MOST_TRIES = 6;

    private final Graph graph;
    private final Resources resources;
    private final PlainPlans plain;
    private final Function<Graph, Optional<Plan>> planOfLinks;
    private final double longestSteps;
    private final List<Outline> open = new ArrayList<>();
    private List<Outline> walks = List.of();

    MixedPlans(Graph graph, Resources resources, PlainPlans plain, Function<Graph, Optional<Plan>> planOfLinks) {
        this.graph = graph;
        this.resources = resources;
        this.plain = plain;
        this.planOfLinks = planOfLinks;
        longestSteps = PlainPlans.longestSteps(graph);
    }

    /** Bridges with nothing eliminated, if that should beat any elimination. This needs no list of neighbours. */
    Optional<Plan> cheapBridging() {
        outlineWalks();
        Cost rival = Cost.ofLeastElimination(graph);
        return best(open.stream().filter(outline -> outline.seats().splits()))
                .filter(outline -> outline.cost().score() <= rival.score())
                .flatMap(outline -> piloted(outline, graph, outline.clusters(), longestSteps));
    }

    /** Gives nothing if the factor is cheaper, or if no pilot ends. */
    Optional<Plan> cheapest(Adjacency adjacency) {
        outlineWalks();
        walks.forEach(walk -> open.addAll(walk.hybrids(graph, adjacency, GLOOM * longestSteps)));
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            open.removeIf(outline -> outline.steps() * outline.proposals() > GLOOM * longestSteps);
            Optional<Outline> best = best(open.stream());
            if (best.isEmpty()) {
                break;
            }
            double mostSteps = stepsBeforeFactorWins(best.get());
            if (mostSteps < longestSteps
                    && mostSteps < best.get().steps() * best.get().proposals()) {
                break;
            }
            Optional<Plan> plan = tried(best.get(), adjacency, Math.min(mostSteps, longestSteps));
            if (plan.isPresent()) {
                return plan;
            }
        }
        return Optional.empty();
    }

    private void outlineWalks() {
        if (walks.isEmpty()) {
            Merges merges = new Merges(graph);
            walks = Stream.concat(Stream.of(Seats.none(merges)), Seats.choices(merges).stream())
                    .map(seats -> Outline.ofWalk(graph, seats, new Traps(merges, seats)))
                    .toList();
            Outline plainWalk = walks.get(0);
            open.addAll(walks);
            open.set(0, plainWalk.expecting(Math.max(plainWalk.steps(), plain.leastUsefulCap()), 1));
        }
    }

    private static Optional<Outline> best(Stream<Outline> outlines) {
        return outlines.min(Comparator.comparingDouble(outline -> outline.cost().score() * handicap(outline.seats())));
    }

    /** The guess of the proposals is a product, so its error grows with it. */
    private static double handicap(Seats seats) {
        return seats.splits() ? BRIDGING_HANDICAP * Math.sqrt(seats.proposals()) : 1;
    }

    /** Orders the graph only as far as its factor could still win. */
    private double stepsBeforeFactorWins(Outline outline) {
        double score = outline.cost().score();
        boolean bargain =
                score <= BARGAIN_RATIO * Cost.ofLeastElimination(graph).score();
        return (bargain ? plain.knownShape() : plain.shapeWithin(Math.sqrt(score) / PER_LARGE_ENTRY))
                .map(shape -> outline.fixed().stepsToMatch(Cost.ofElimination(graph, shape), outline.stepPrice()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Plan> tried(Outline outline, Adjacency adjacency, double mostSteps) {
        if (!outline.eliminates()) {
            return piloted(outline, graph, outline.clusters(), mostSteps);
        }
        plain.dropTables();
        int[] kept = outline.kept(adjacency);
        Optional<Hybrid> hybrid = Hybrid.keeping(graph, kept, resources);
        if (hybrid.isEmpty()) {
            open.removeIf(other -> other.seats().equals(outline.seats()) && other.depth() <= outline.depth());
            return Optional.empty();
        }
        return piloted(outline, hybrid.get().remainder(), outline.clusters().on(kept), mostSteps)
                .map(plan -> plan.within(hybrid.get(), (graph.vertexCount() - kept.length) + " traps"));
    }

    /** Once the preparation has been paid for, a pilot may run until it has cost as much again. */
    private Optional<Plan> piloted(Outline outline, Graph walked, Clusters clusters, double mostSteps) {
        double patience = Math.max(PATIENCE * outline.steps(), outline.fixed().preparation() / outline.stepPrice());
        double cap = Math.min(patience, mostSteps);
        if (outline.seats().splits()) {
            plain.dropTables();
            // On a dense graph these two passes over the edges are most of the work, so each gets a thread.
            Walks[] rooted = new Walks[1];
            Links[] links = new Links[1];
            List<Runnable> passes = List.of(
                    () -> rooted[0] = Walks.rootedAt(walked, clusters.roots(), resources),
                    () -> links[0] = new Links(walked, clusters));
            resources.workers().forEach(passes.size(), pass -> passes.get(pass).run());
            Optional<Wilson> within = rooted[0].pilot(cap);
            if (within.isPresent()) {
                return bridged(outline, walked, clusters, links[0], within.get(), mostSteps);
            }
        } else {
            Optional<Plan> plan = outline.eliminates()
                    ? new Walks(walked, resources).pilot(cap).map(PlainPlans::planOf)
                    : plain.walk(cap);
            if (plan.isPresent()) {
                return plan;
            }
        }
        learnOfLongWalk(outline, cap, patience >= mostSteps);
        return Optional.empty();
    }

    private Optional<Plan> bridged(
            Outline outline, Graph walked, Clusters clusters, Links links, Wilson within, double mostSteps) {
        double steps = Math.max(within.pilotSteps(), walked.vertexCount());
        int cap = (int) Math.min(PATIENCE * outline.proposals(), Math.ceil(mostSteps / steps));
        Optional<Bridging> bridging = planOfLinks
                .apply(links.graph())
                .map(between -> new Bridging(walked, clusters, links, between.prepare(), within));
        OptionalInt proposals = bridging.isPresent() ? bridging.get().pilot(cap) : OptionalInt.empty();
        if (proposals.isEmpty()) {
            learnOfRejections(outline, cap);
            return Optional.empty();
        }
        String reason = clusters.count() + " clusters, "
                + PlainPlans.planOf(within).reason() + ", and proposal " + proposals.getAsInt() + " was accepted";
        return Optional.of(new Plan(Plan.BRIDGING, reason, 0, bridging::get));
    }

    /** What the guess missed on this walk, it has most likely missed on all. */
    private void learnOfLongWalk(Outline failed, double cap, boolean atLimit) {
        if (atLimit) {
            open.removeIf(other -> other.steps() > failed.steps() / 2);
        }
        double error = Math.max(1, 2 * cap / failed.steps());
        open.replaceAll(other -> other.expecting(error * other.steps(), other.proposals()));
    }

    /** A choice that expects more proposals has more clusters, these among them, and will fare no better. */
    private void learnOfRejections(Outline failed, int cap) {
        double error = Math.max(PATIENCE, 2 * cap / failed.proposals());
        open.replaceAll(other -> other.seats().splits()
                        && other.seats().proposals() >= failed.seats().proposals()
                ? other.expecting(other.steps(), error * other.proposals())
                : other);
    }
}
