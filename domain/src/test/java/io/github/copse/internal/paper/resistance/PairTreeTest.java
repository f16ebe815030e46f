package io.github.copse.internal.paper.resistance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.VertexPairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PairTreeTest {
    @Property(tries = 60, seed = "1")
    void eachPairReachesOneLeafThatKeepsItsEnds(
            @ForAll @IntRange(min = 2, max = 30) int n,
            @ForAll @IntRange(min = 1, max = 100) int count,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] sources = random.ints(count, 0, n).toArray();
        int[] targets =
                Arrays.stream(sources).map(u -> (u + random.nextInt(1, n)) % n).toArray();
        VertexPairs pairs = VertexPairs.of(sources, targets);
        List<Integer> answered = new ArrayList<>();
        visit(plan(pairs), IntStream.range(0, n).toArray(), pairs, answered);
        assertThat(answered.stream().sorted())
                .containsExactlyElementsOf(IntStream.range(0, count).boxed().toList());
    }

    @Test
    void depthStaysLogarithmicWherePairsCrossEverySplitInOrder() {
        int half = 64;
        int[] left = IntStream.range(0, half * half).map(pair -> pair / half).toArray();
        int[] right =
                IntStream.range(0, half * half).map(pair -> half + pair % half).toArray();
        int[] others = IntStream.rangeClosed(1, 127).toArray();
        assertThat(plan(VertexPairs.of(left, right)).depth()).isLessThanOrEqualTo(14);
        assertThat(plan(VertexPairs.of(new int[127], others)).depth()).isLessThanOrEqualTo(14);
        assertThat(plan(VertexPairs.among(others)).depth()).isLessThanOrEqualTo(14);
    }

    private static PairTree plan(VertexPairs pairs) {
        return PairTree.of(pairs, IntStream.range(0, pairs.size()).toArray());
    }

    private static void visit(PairTree call, int[] given, VertexPairs pairs, List<Integer> answered) {
        int[] kept = Arrays.stream(call.vertices()).map(vertex -> given[vertex]).toArray();
        for (int pair : call.pairs()) {
            assertThat(kept).containsExactlyInAnyOrder(pairs.source(pair), pairs.target(pair));
            answered.add(pair);
        }
        for (PairTree part : call.parts()) {
            assertThat(part.vertices().length).isLessThan(kept.length);
            visit(part, kept, pairs, answered);
        }
    }
}
