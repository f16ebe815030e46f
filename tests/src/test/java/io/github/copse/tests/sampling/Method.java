package io.github.copse.tests.sampling;

import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.PreparedSampler;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.sampling.plan.Hybrid;
import io.github.copse.internal.sampling.plan.Plan;
import io.github.copse.internal.sampling.walk.Walks;
import io.github.copse.linalg.jvm.internal.kernel.JvmKernel;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The samplers under test. A hybrid is exact whatever it keeps, so these keep vertices by number. */
enum Method {
    AUTO,
    WILSON,
    ELIMINATION,
    HYBRID_KEEPING_TWO_THIRDS,
    HYBRID_KEEPING_A_THIRD;

    static final Resources RESOURCES = Resources.serial(JvmKernel.create());

    Function<RandomGenerator, SpanningTree> on(Graph graph) {
        return trees(
                switch (this) {
                    case AUTO -> Plan.choose(graph, RESOURCES).prepare();
                    case WILSON -> Plan.wilson(graph, RESOURCES).prepare();
                    case ELIMINATION -> Plan.elimination(graph, RESOURCES).prepare();
                    case HYBRID_KEEPING_TWO_THIRDS -> hybrid(graph, vertex -> vertex % 3 != 1);
                    case HYBRID_KEEPING_A_THIRD -> hybrid(graph, vertex -> vertex % 3 == 0);
                });
    }

    static PreparedSampler hybrid(Graph graph, IntPredicate kept) {
        int[] vertices = IntStream.range(0, graph.vertexCount()).filter(kept).toArray();
        Hybrid hybrid = Hybrid.keeping(graph, vertices, RESOURCES).orElseThrow();
        return hybrid.around(new Walks(hybrid.remainder(), RESOURCES).pilot(1e6).orElseThrow());
    }

    static Function<RandomGenerator, SpanningTree> trees(PreparedSampler sampler) {
        return random -> SpanningTree.of(sampler.draw(random));
    }
}
