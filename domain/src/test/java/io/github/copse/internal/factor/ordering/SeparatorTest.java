package io.github.copse.internal.factor.ordering;

import static io.github.copse.internal.factor.ordering.Separator.BETWEEN;
import static io.github.copse.internal.factor.ordering.Separator.FAR;
import static io.github.copse.internal.factor.ordering.Separator.NEAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import io.github.copse.internal.factor.Meshes;
import io.github.copse.internal.graph.Adjacency;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeparatorTest {
    @Test
    void everyMethodLeavesNoEdgeBetweenTheSides() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 100; round++) {
            int vertices = 2 + random.nextInt(400);
            Graph graph = Meshes.random(vertices, random.nextInt(2 * vertices), random);
            Separator wave = new Wavefronts(pieceOf(graph)).next();
            assertSeparates(wave, graph);

            double before = wave.cost();
            assertSeparates(Thinning.improve(wave), graph);
            assertThat(wave.cost()).isLessThanOrEqualTo(before);
            assertSeparates(Multilevel.cut(pieceOf(graph)), graph);
        }
    }

    /** The plane {@code x + y + z = c} through the middle has three quarters of a face's 400 vertices. */
    @Test
    void aWavefrontCutsACubeOnTheDiagonal() {
        Separator wave = new Wavefronts(pieceOf(Meshes.cube(20))).next();

        assertThat(wave.weight(BETWEEN)).isLessThanOrEqualTo(300);
        assertThat(Math.min(wave.weight(NEAR), wave.weight(FAR))).isGreaterThan(8000 / 3);
    }

    @Test
    void theMultilevelMethodFindsScatteredLinksThatAWavefrontMisses() {
        Graph.Builder twins = Meshes.addCube(Meshes.addCube(Graph.builder(), 0, 10), 1000, 10);
        SplittableRandom random = new SplittableRandom(1);
        for (int link = 0; link < 20; link++) {
            twins.addEdge(random.nextInt(1000), 1000 + random.nextInt(1000));
        }
        Piece piece = pieceOf(twins.build());

        assertThat(new Wavefronts(piece).next().weight(BETWEEN)).isGreaterThan(20);
        assertThat(Multilevel.cut(piece).weight(BETWEEN)).isLessThanOrEqualTo(20);
    }

    @Test
    void aPieceFallsIntoItsLargeComponents() {
        Graph.Builder path = Graph.builder();
        IntStream.range(0, 11).forEach(vertex -> path.addEdge(vertex, vertex + 1));

        assertThat(pieceOf(path.build()).without(new int[] {3, 6}, 3))
                .satisfiesExactly(first -> assertThat(first.originals).containsExactly(0, 1, 2), last -> {
                    assertThat(last.originals).containsExactly(7, 8, 9, 10, 11);
                    assertThat(last.neighbours).containsExactly(1, 0, 2, 1, 3, 2, 4, 3);
                });
    }

    private static Piece pieceOf(Graph graph) {
        return Piece.of(Adjacency.of(graph));
    }

    private static void assertSeparates(Separator separator, Graph graph) {
        byte[] places = separator.places;
        assertThat(IntStream.range(0, graph.edgeCount())
                        .filter(edge -> places[graph.source(edge)] + places[graph.target(edge)] == NEAR + FAR))
                .isEmpty();
        assertThat(separator.vertices()).hasSize(separator.weight(BETWEEN));
    }
}
