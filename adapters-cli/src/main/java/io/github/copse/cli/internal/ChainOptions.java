package io.github.copse.cli.internal;

import io.github.copse.ChainSchedule;
import io.github.copse.PartitionMethod;
import io.github.copse.PartitionRules;
import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.NamedPlan;
import io.github.copse.io.ReadOptions;
import io.github.copse.io.SideFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a plan must be, and how its chains run. */
final class ChainOptions {
    static final List<String> COLUMNS = List.of("chain", "step", "part", "population", "cut_edges");

    private static final double REGION_FACTOR = 0.01;

    @Option(names = "--parts", paramLabel = "K", description = "How many parts. Default: as many as --start has.")
    @Nullable
    Integer parts;

    @Option(
            names = "--population",
            paramLabel = "ATTRIBUTE",
            description = "What to balance. Default: each vertex counts 1.")
    @Nullable
    String population;

    @Option(
            names = "--imbalance",
            paramLabel = "E",
            description = "How far a part may be from the mean, as a share of it. Default: 0.01.")
    double imbalance = 0.01;

    @Option(
            names = "--start",
            paramLabel = "SOURCE",
            description =
                    "The first plan: an attribute, a file of vertex,part rows, or one from --plans. Default: each chain finds one.")
    @Nullable
    String start;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The steps of each chain after its burn-in. Default: 1000.")
    long steps = 1000;

    @Option(names = "--thin", paramLabel = "T", description = "Write the plan once in T steps. Default: 1.")
    long thin = 1;

    @Option(names = "--burn-in", paramLabel = "B", description = "First take B steps that are not written. Default: 0.")
    long burnIn;

    @Option(names = "--chains", paramLabel = "C", description = "How many independent chains. Default: 1.")
    int chains = 1;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "forest (default), whose law is known, or plain recom.")
    PartitionMethod method = PartitionMethod.FOREST;

    @Option(
            names = "--region",
            paramLabel = "ATTRIBUTE[=F]",
            description = "Favour whole regions: multiply the edges between them by F (default 0.01). May be repeated.")
    List<String> regions = new ArrayList<>();

    @Option(names = "--tally", paramLabel = "A", split = ",", description = "Attributes to sum over each part.")
    List<String> tallies = new ArrayList<>();

    /** The rules, and the starting plan with the names that its parts have in the user's file. */
    record Reading(PartitionRules rules, Optional<NamedPlan> start) {
        ImpossiblePartitionException named(ImpossiblePartitionException refusal, NamedGraph input) {
            return refusal.named(
                    vertex -> Naming.vertex(input, vertex),
                    part -> "'" + start.orElseThrow().name(part) + "'");
        }
    }

    private record Region(String attribute, double factor) {
        static Region parse(String flag) {
            int equals = flag.lastIndexOf('=');
            if (equals < 0) {
                return new Region(flag, REGION_FACTOR);
            }
            String complaint = "--region " + flag + ": the factor after = must be a positive number, such as 0.01";
            try {
                double factor = Double.parseDouble(flag.substring(equals + 1));
                require(factor > 0 && factor < Double.POSITIVE_INFINITY, complaint);
                return new Region(flag.substring(0, equals), factor);
            } catch (NumberFormatException e) {
                throw new UsageException(complaint);
            }
        }
    }

    void checkUsage() {
        require(parts != null || start != null, "give the number of parts with --parts, or a plan with --start");
        require(parts == null || parts >= 2, "--parts must be 2 or more, not " + parts);
        require(
                imbalance >= 0 && imbalance < Double.POSITIVE_INFINITY,
                "--imbalance must be a share of 0 or more, such as 0.01, not " + imbalance);
        require(steps >= 1, "--steps must be 1 or more, not " + steps);
        require(thin >= 1 && thin <= steps, "--thin must be from 1 to --steps, which is " + steps + ", not " + thin);
        require(burnIn >= 0, "--burn-in must be 0 or more, not " + burnIn);
        require(chains >= 1, "--chains must be 1 or more, not " + chains);
        require(
                burnIn <= Long.MAX_VALUE / chains - steps,
                "--burn-in, --steps and --chains make too many steps to count");
        regions.forEach(Region::parse);
        Set<String> columns = new HashSet<>(COLUMNS);
        tallies.forEach(
                tally -> require(columns.add(tally), "--tally would make a second column named '" + tally + "'"));
    }

    ChainSchedule schedule() {
        return ChainSchedule.ofSteps(steps).withThin(thin).withBurnIn(burnIn).withChains(chains);
    }

    ReadOptions askFor(ReadOptions given) {
        List<String> attributes = new ArrayList<>(tallies);
        regions.forEach(region -> attributes.add(Region.parse(region).attribute));
        Optional.ofNullable(population).ifPresent(attributes::add);
        ReadOptions options = given.withAttributes(attributes.toArray(String[]::new));
        return start == null ? options : new PlanSource(start).askFor(options);
    }

    Reading read(NamedGraph input, SideFiles files, Consumer<String> notes) {
        Optional<NamedPlan> plan = Optional.ofNullable(start).map(source -> new PlanSource(source).read(input, files));
        int count = parts == null ? plan.orElseThrow().parts() : parts;
        PartitionRules rules =
                PartitionRules.ofParts(count).withImbalance(imbalance).withMethod(method);
        if (plan.isPresent()) {
            requireParts(plan.get(), count);
            rules = rules.withStart(plan.get().assignment());
        }
        if (population == null) {
            notes.accept("no --population was given, so every vertex counts 1");
        } else {
            rules = rules.withPopulations(input.attributes().numbers(population));
        }
        if (imbalance >= 1) {
            notes.accept("--imbalance is a share, so " + imbalance + " lets a part be as good as empty; 1% is 0.01");
        }
        for (String flag : regions) {
            Region region = Region.parse(flag);
            rules = rules.withRegions(NamedPlan.of(input, region.attribute).assignment(), region.factor);
        }
        for (String tally : tallies) {
            rules = rules.withTally(tally, input.attributes().numbers(tally));
        }
        return new Reading(rules, plan);
    }

    private static void requireParts(NamedPlan plan, int count) {
        if (plan.parts() != count) {
            List<String> names =
                    IntStream.range(0, plan.parts()).mapToObj(plan::name).toList();
            throw new InvalidInputException("--parts is " + count + ", but the starting plan has " + plan.parts() + ": "
                    + Naming.abridged(names, name -> "'" + name + "'"));
        }
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new UsageException(complaint);
        }
    }
}
