package io.github.copse.tests.library;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.testing.NullPointerTester;
import io.github.copse.Conditions;
import io.github.copse.Copse;
import io.github.copse.CopseModule;
import io.github.copse.PartitionRules;
import io.github.copse.Settings;
import io.github.copse.benchmarks.internal.Families;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.graph.VertexPairs;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.ReadOptions;
import io.github.copse.io.WriteOptions;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A null must fail at the call that was given it, not later and not by the luck of the data. */
class NullArgumentsTest {
    private static final Graph GRAPH = Families.make("grid 2 0");
    private static final Copse COPSE = Copse.withDefaults();
    private static final SpanningTree TREE = COPSE.sampler(GRAPH).sample(1, 0);

    private final NullPointerTester tester = new NullPointerTester()
            .setDefault(Graph.class, GRAPH)
            .setDefault(SpanningTree.class, TREE)
            .setDefault(Conditions.class, Conditions.none())
            .setDefault(VertexPairs.class, VertexPairs.among(0, 1))
            .setDefault(Settings.class, Settings.defaults())
            .setDefault(Backend.class, Copse.installedBackends().get(0))
            .setDefault(Estimator.class, Copse.installedEstimators().get(0))
            .setDefault(RandomGenerator.class, new SplittableRandom(1))
            .setDefault(PartitionRules.class, PartitionRules.ofParts(2))
            .setDefault(String.class, "backend")
            .setDefault(double[].class, new double[4])
            .setDefault(double.class, 0.5);

    @TestFactory
    Stream<DynamicTest> methodsRejectNull() {
        return Stream.of(
                        COPSE,
                        COPSE.approximations(),
                        COPSE.estimates(),
                        COPSE.sampler(GRAPH),
                        COPSE.count(GRAPH),
                        Settings.defaults(),
                        Conditions.none(),
                        PartitionRules.ofParts(2),
                        GRAPH,
                        TREE,
                        NamedGraph.of(GRAPH),
                        ReadOptions.defaults(),
                        WriteOptions.forFormat("csv"))
                .map(instance -> dynamicTest(
                        instance.getClass().getSimpleName(), () -> tester.testAllPublicInstanceMethods(instance)));
    }

    @Test
    void constructorsRejectNull() {
        tester.testAllPublicConstructors(Copse.class);
        tester.testAllPublicConstructors(CopseModule.class);
    }
}
