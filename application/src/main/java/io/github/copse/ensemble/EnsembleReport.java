package io.github.copse.ensemble;

import io.github.copse.ChainDiagnostics;
import io.github.copse.ChainSchedule;
import io.github.copse.Partition;
import io.github.copse.PartitionMethod;
import io.github.copse.PartitionRules;
import io.github.copse.PartitionSampler;
import io.github.copse.error.InvalidInputException;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.NamedPlan;
import io.github.copse.io.Picture;
import io.github.copse.io.internal.output.Markup;
import io.github.copse.text.internal.PageTemplate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One HTML page about an ensemble: its diagnostics, each tally's share by ranked part with the starting plan marked,
 * the cut edges, and a map of the last plan. The page needs no script and no other file.
 *
 * <p>Give it every plan of {@link PartitionSampler#plans}. Its memory is bounded, because the shares rest on at most
 * 20,000 evenly spaced plans. It is not thread-safe.
 */
public final class EnsembleReport implements Consumer<Partition> {
    /** Stands for a part's population where the name of a tally may stand. */
    public static final String POPULATION = "population";

    private static final int MOST_PLANS = 20_000;
    private static final int MOST_SHARES = 2_000_000;

    /** A larger picture would make a page of tens of megabytes. */
    private static final int MOST_DRAWN_EDGES = 250_000;

    private final PartitionRules rules;
    private final long seed;
    private final ChainSchedule schedule;
    private final Partition start;
    private final ChainDiagnostics diagnostics;
    private final EvenlySpaced kept;
    private final List<RankedShares> shares = new ArrayList<>();
    private final Histogram cutEdges = new Histogram();
    private final Traces traces;
    private Partition last;

    /** Shows several tallies as shares of their sum, as suits votes, and a single one as a share of the population. */
    public EnsembleReport(PartitionSampler sampler, long seed, ChainSchedule schedule) {
        this(
                sampler,
                seed,
                schedule,
                sampler.rules().tallyNames().size() > 1 ? sampler.rules().tallyNames() : List.of(POPULATION));
    }

    /**
     * Shows the tallies as shares of the sum of those named in {@code whole}.
     *
     * @throws InvalidInputException unless it names some tallies, or {@link #POPULATION}
     */
    public EnsembleReport(PartitionSampler sampler, long seed, ChainSchedule schedule, List<String> whole) {
        rules = sampler.rules();
        this.seed = seed;
        this.schedule = schedule;
        List<String> names = rules.tallyNames();
        RankedShares.Whole sum = sumOf(whole, names);
        for (int tally = 0; tally < names.size(); tally++) {
            if (!whole.equals(List.of(names.get(tally)))) {
                shares.add(new RankedShares(tally, names.get(tally), String.join(" + ", whole), sum));
            }
        }
        long plans = Math.min(MOST_PLANS, MOST_SHARES / ((long) rules.parts() * Math.max(1, shares.size())));
        kept = EvenlySpaced.atMost(plans / schedule.chains(), schedule);
        diagnostics = new ChainDiagnostics(schedule);
        traces = new Traces(schedule);
        start = sampler.start(seed, schedule.firstChain());
        last = start;
    }

    /**
     * Takes the next plan of a chain.
     *
     * @throws InvalidInputException if the schedule has another plan next
     */
    @Override
    public void accept(Partition plan) {
        diagnostics.accept(plan);
        cutEdges.add(plan.cutEdges());
        traces.add(plan);
        if (kept.includes(plan)) {
            shares.forEach(tally -> tally.add(plan));
        }
        last = plan;
    }

    /**
     * Returns the page. The map is drawn as {@link Picture#ofPlan} draws it.
     *
     * @throws IllegalStateException before the last plan
     */
    public String page(String title, NamedGraph map) {
        Map<String, String> slots = new HashMap<>();
        slots.put("title", Markup.escape(title));
        slots.put("verdict", verdict());
        slots.put("run", run(map));
        slots.put("plans", count(schedule.plansPerChain() * schedule.chains()));
        slots.put("steps", count(diagnostics.steps()));
        slots.put("moves", String.format(Locale.ROOT, "%.1f%%", 100.0 * diagnostics.moves() / diagnostics.steps()));
        slots.put("rHat", figure("%.3f", diagnostics.rHat()));
        slots.put("effectiveSize", figure("%,.0f", diagnostics.effectiveSampleSize()));
        slots.put("law", law());
        slots.put("start", startingPlan());
        slots.put("shares", shares.stream().map(tally -> tally.toHtml(start)).collect(Collectors.joining()));
        slots.put(
                "cutEdges",
                cutEdges.chart("cut edges", start.cutEdges())
                        .toFigure("All plans", "The line is the starting plan, with " + start.cutEdges() + "."));
        slots.put("traces", traces.toFigure());
        slots.put("last", "chain " + last.chain() + " after step " + count(last.step()));
        slots.put("map", picture(map));
        return PageTemplate.fill(EnsembleReport.class, "ensemble.html", slots);
    }

    private static RankedShares.Whole sumOf(List<String> whole, List<String> names) {
        if (whole.isEmpty() || !whole.stream().allMatch(name -> names.contains(name) || name.equals(POPULATION))) {
            throw new InvalidInputException(
                    "shares must be of the " + POPULATION + " or of tallies among " + names + ", not of " + whole);
        }
        int[] tallies = whole.stream().mapToInt(names::indexOf).toArray();
        return (plan, part) -> IntStream.of(tallies)
                .mapToDouble(tally -> tally < 0 ? plan.population(part) : plan.tally(part, tally))
                .sum();
    }

    private String run(NamedGraph map) {
        return String.join(
                " · ",
                count(map.graph().vertexCount()) + " vertices",
                rules.parts() + " parts, each within "
                        + BigDecimal.valueOf(rules.imbalance())
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString()
                        + "% of the mean population",
                schedule.chains() == 1 ? "one chain" : schedule.chains() + " chains",
                "burn-in " + count(schedule.burnIn()),
                "thinning " + count(schedule.thin()),
                "seed " + seed);
    }

    private String verdict() {
        String warnings = diagnostics.warning().stream()
                .map(warning -> "<p class=\"warning\">Do not rely on this ensemble: " + warning + ".</p>\n")
                .collect(Collectors.joining());
        return schedule.chains() > 1
                ? warnings
                : warnings
                        + "<p>With one chain, R-hat compares only its two halves. Several chains are a sterner test.</p>";
    }

    private String law() {
        return rules.method() == PartitionMethod.FOREST
                ? "In the long run, Forest ReCom makes each plan that it can reach as likely as the product of its parts'"
                        + " weighted numbers of spanning trees, which favours compact parts."
                : "They come from plain ReCom, which favours compact parts but whose law is not known.";
    }

    private String startingPlan() {
        String which = rules.hasStart()
                ? "The starting plan, marked in orange, is the one that was given."
                : "No starting plan was given, so the one marked in orange is just where the first chain happened to begin.";
        return shares.isEmpty() || kept.stride() == 1
                ? which
                : which + " The shares rest on one plan in every " + count(kept.stride()) + ".";
    }

    private String picture(NamedGraph map) {
        if (map.graph().edgeCount() > MOST_DRAWN_EDGES) {
            return "<p>A map of more than " + count(MOST_DRAWN_EDGES) + " edges is not drawn here.</p>";
        }
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        try {
            Picture.ofPlan(map, NamedPlan.of(last.assignment())).write(svg);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return svg.toString(StandardCharsets.UTF_8);
    }

    private static String figure(String format, double value) {
        return Double.isNaN(value)
                ? "unknown"
                : Double.isInfinite(value) ? "∞" : String.format(Locale.ROOT, format, value);
    }

    private static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
