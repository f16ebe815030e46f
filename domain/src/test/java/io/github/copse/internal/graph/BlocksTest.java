package io.github.copse.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.copse.graph.Graph;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlocksTest {
    @Test
    void twoEdgesShareABlockUnlessSomeVertexPartsThem() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            int n = random.nextInt(2, 12);
            Graph.Builder builder = Graph.builder(n, 0);
            for (int edge = random.nextInt(2 * n); edge > 0; edge--) {
                int source = random.nextInt(n);
                builder.addEdge(source, (source + random.nextInt(1, n)) % n);
            }
            Graph graph = builder.build();
            Blocks blocks = Blocks.of(graph);
            for (int e = 0; e < graph.edgeCount(); e++) {
                for (int f = 0; f < e; f++) {
                    assertThat(blocks.blockOf(e) == blocks.blockOf(f)).isEqualTo(inseparable(graph, e, f));
                }
            }
        }
    }

    @Test
    void largeBlocksArePiecesAndSmallOnesShareAPool() {
        Graph.Builder graph = Graph.builder();
        addCycle(graph, 0, 100);
        addCycle(graph, 99, 3);
        addCycle(graph, 101, 2);
        graph.addEdge(102, 103);
        addCycle(graph, 104, 200);
        Pieces cut = Pieces.of(graph.build());

        assertThat(cut.blockCount()).isEqualTo(5);
        assertThat(cut.bridges()).containsExactly(105);
        assertThat(cut.list()).extracting(piece -> piece.graph().vertexCount()).containsExactly(5, 100, 200);
    }

    @Test
    void neitherOneBigBlockNorACrowdOfTinyOnesIsCopied() {
        Graph.Builder ring = Graph.builder();
        addCycle(ring, 0, 1000);
        Graph.Builder triangles = Graph.builder();
        IntStream.range(0, 500).forEach(triangle -> addCycle(triangles, 2 * triangle, 3));

        for (Graph graph : new Graph[] {ring.addEdge(0, 1000).build(), triangles.build()}) {
            assertThat(Pieces.ifWorthwhile(graph, Blocks.of(graph))).isEmpty();
        }
    }

    private static void addCycle(Graph.Builder graph, int first, int length) {
        for (int i = 0; i < length; i++) {
            graph.addEdge(first + i, first + (i + 1) % length);
        }
    }

    /** Each edge is a node, joined to its ends. Two must stay connected whichever vertex is taken away. */
    private static boolean inseparable(Graph graph, int e, int f) {
        int n = graph.vertexCount();
        return IntStream.range(0, n).allMatch(removed -> {
            UnionFind sets = new UnionFind(n + graph.edgeCount());
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                for (int end : new int[] {graph.source(edge), graph.target(edge)}) {
                    if (end != removed) {
                        sets.union(end, n + edge);
                    }
                }
            }
            return sets.find(n + e) == sets.find(n + f);
        });
    }
}
