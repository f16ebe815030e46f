package io.github.copse;

import io.github.copse.error.CancelledException;
import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.internal.partition.PartitionProblem;
import io.github.copse.internal.partition.RecomChain;
import io.github.copse.internal.partition.RegionWeights;
import io.github.copse.internal.partition.StartSearch;
import io.github.copse.internal.partition.VertexAmounts;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Runs Markov chains on the ways to cut one map into connected parts of nearly equal population. It is prepared once,
 * and is safe to share between threads.
 *
 * <pre>{@code
 * PartitionSampler sampler = copse.partitions(map, PartitionRules.ofParts(5).withPopulations(people));
 * sampler.plans(seed, ChainSchedule.ofSteps(100_000)).forEach(plan -> use(plan.cutEdges()));
 * }</pre>
 *
 * <p>A step costs one spanning tree of two adjacent parts, however large the map. Unlike Copse's trees, a chain's plans
 * are no exact sample: each depends on the last, and only in the long run do they follow the law of the {@link
 * PartitionMethod}. {@link ChainDiagnostics} can show that a run was too short.
 */
public final class PartitionSampler {
    private final PartitionRules rules;
    private final PartitionProblem problem;
    private final List<VertexAmounts> tallies;
    private final int vertexCount;
    private final Resources resources;

    PartitionSampler(Graph map, PartitionRules rules, Resources resources) {
        this.rules = rules;
        this.resources = resources;
        vertexCount = map.vertexCount();
        Graph weighted = map;
        for (int index = 0; index < rules.regions().length; index++) {
            weighted = RegionWeights.across(weighted, rules.regions()[index], rules.regionFactor(index));
        }
        tallies = IntStream.range(0, rules.tallyNames().size())
                .mapToObj(index -> VertexAmounts.of(rules.tally(index), vertexCount, "a tally"))
                .toList();
        problem = new PartitionProblem(weighted, rules.parts(), populations(), rules.imbalance(), resources);
        int[] start = rules.start();
        if (start != null) {
            problem.check(start);
        }
    }

    /**
     * Streams the plans of a seed's chains, by rising step and within a step by rising chain. A chain depends on the
     * map, the rules, the seed and its own number, and not on the threads or the other chains.
     *
     * <p>The chains run on all threads, a stretch at a time as the stream is read, so memory does not grow with the
     * steps. Reading throws {@link ImpossiblePartitionException} if a chain finds no plan to start from, and {@link
     * CancelledException} once the thread is interrupted. Closing the stream only ends its progress task.
     *
     * @throws LimitExceededException if so many chains would not fit the heap
     */
    public Stream<Partition> plans(long seed, ChainSchedule schedule) {
        resources.requireMemory(
                (double) schedule.chains() * RecomChain.bytes(vertexCount, rules.parts()),
                "running " + schedule.chains() + " chains side by side",
                Remedy.FEWER_CHAINS);
        ChainRounds rounds =
                new ChainRounds(number -> chain(seed, number), schedule, vertexCount, rules.parts(), resources);
        return StreamSupport.stream(rounds, false).onClose(rounds::close);
    }

    /**
     * Returns a chain's plan before its first step: the one in the rules, or else the one that it finds.
     *
     * @throws InvalidInputException if the number is negative
     * @throws ImpossiblePartitionException if the search finds none
     */
    public Partition start(long seed, int chain) {
        if (chain < 0) {
            throw new InvalidInputException("chains are numbered from 0, so there is no number " + chain);
        }
        return new Partition(chain, chain(seed, chain));
    }

    /** Returns the rules in use. */
    public PartitionRules rules() {
        return rules;
    }

    /** Returns how trees are drawn: by {@code wilson}, by {@code elimination}, or by {@code auto} for each afresh. */
    public String treeMethod() {
        return problem.treeMethod();
    }

    private RecomChain chain(long seed, int number) {
        Xoshiro random = new Xoshiro(seed, number);
        int[] given = rules.start();
        int[] start = given == null ? StartSearch.find(problem, random) : given;
        return new RecomChain(problem, start, rules.method() == PartitionMethod.FOREST, tallies, random);
    }

    private VertexAmounts populations() {
        double[] given = rules.populations();
        return VertexAmounts.of(
                given == null
                        ? DoubleStream.generate(() -> 1).limit(vertexCount).toArray()
                        : given,
                vertexCount,
                "a population");
    }
}
