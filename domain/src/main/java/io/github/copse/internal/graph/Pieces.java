package io.github.copse.internal.graph;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/**
 * A graph cut into its bridges, which every tree holds, and <em>pieces</em>, whose trees are independent of each other.
 * Each large {@linkplain Blocks block} is a piece. The small ones are the components of one more piece, the
 * <em>pool</em>, so that a million of them cost no more than one graph of their size.
 */
public final class Pieces {
    /** A block of so few vertices is cheap to eliminate, however dense it is. */
    private static final int POOLED_VERTICES = 64;

    /** Copying the largest piece pays once one tree edge in so many lies outside it. */
    private static final int WORTHWHILE_SHARE = 32;

    /** Work on fewer edges is over before threads or a progress bar would help. */
    private static final int QUIET_EDGES = 20_000;

    /** An elimination takes the bridges and small blocks of so sparse a graph faster than they could be cut out. */
    private static final int SPARSE_EDGES_PER_VERTEX = 2;

    private static final int BRIDGE = -1;
    private static final int POOL = 0;

    private final Graph graph;
    private final int blockCount;
    private final int[] bridges;
    private final List<Piece> pieces = new ArrayList<>();

    /** One large block, or the pool, with vertices and edges numbered afresh. */
    public static final class Piece {
        private final Graph graph;
        private final int[] edges;

        private Piece(Graph graph, int[] edges) {
            this.graph = graph;
            this.edges = edges;
        }

        public Graph graph() {
            return graph;
        }

        /** Returns the number that an edge of this piece has in the whole graph. */
        public int wholeEdge(int edge) {
            return edges[edge];
        }

        /** The resources that suit work on this piece. */
        public Resources share(Resources resources) {
            return edges.length < QUIET_EDGES ? resources.nested() : resources;
        }
    }

    private Pieces(Graph graph, Blocks blocks) {
        this.graph = graph;
        blockCount = blocks.count();
        Cutter cutter = new Cutter(graph, blocks);
        bridges = cutter.cut(pieces);
    }

    /** Cuts the graph wherever it can be cut. */
    public static Pieces of(Graph graph) {
        return new Pieces(graph, Blocks.of(graph));
    }

    /** Cuts the graph if that saves work, or gives weights of too wide a range the several scales that they need. */
    public static Optional<Pieces> ifWorthwhile(Graph graph, Blocks blocks) {
        boolean worthwhile = blocks.count() > 1 && (savesWork(blocks) || isTooWide(graph));
        return worthwhile ? Optional.of(new Pieces(graph, blocks)) : Optional.empty();
    }

    /** Tells whether all blocks are so small that eliminating the whole graph takes linear time. */
    public static boolean areAllSmall(Blocks blocks) {
        for (int block = 0; block < blocks.count(); block++) {
            if (blocks.vertexCount(block) > POOLED_VERTICES) {
                return false;
            }
        }
        return true;
    }

    /** Returns the log of the weighted number of trees, given a way to find that of any graph. */
    public static double logCount(Graph graph, Resources resources, ToDoubleBiFunction<Graph, Resources> method) {
        return forFactoring(graph)
                .map(cut -> cut.logCount(resources, method))
                .orElseGet(() -> method.applyAsDouble(graph, resources));
    }

    /** Returns each edge's probability of being in the tree, given a way to find those of any graph. */
    public static double[] marginals(Graph graph, Resources resources, BiFunction<Graph, Resources, double[]> method) {
        return forFactoring(graph)
                .map(cut -> cut.marginals(resources, method))
                .orElseGet(() -> method.apply(graph, resources));
    }

    public int blockCount() {
        return blockCount;
    }

    /** Returns the edges that lie on no cycle. */
    public int[] bridges() {
        return bridges.clone();
    }

    public List<Piece> list() {
        return List.copyOf(pieces);
    }

    private double logCount(Resources resources, ToDoubleBiFunction<Graph, Resources> method) {
        // The stream's sum is compensated, which a million terms need.
        return DoubleStream.concat(
                        Arrays.stream(bridges).mapToDouble(edge -> Math.log(graph.weight(edge))),
                        pieces.stream().mapToDouble(piece -> method.applyAsDouble(piece.graph, piece.share(resources))))
                .sum();
    }

    private double[] marginals(Resources resources, BiFunction<Graph, Resources, double[]> method) {
        double[] marginals = new double[graph.edgeCount()];
        for (int edge : bridges) {
            marginals[edge] = 1;
        }
        for (Piece piece : pieces) {
            double[] own = method.apply(piece.graph, piece.share(resources));
            for (int edge = 0; edge < own.length; edge++) {
                marginals[piece.edges[edge]] = own[edge];
            }
        }
        return marginals;
    }

    private static Optional<Pieces> forFactoring(Graph graph) {
        boolean sparse = graph.edgeCount() <= (long) SPARSE_EDGES_PER_VERTEX * graph.vertexCount();
        return sparse && !isTooWide(graph) ? Optional.empty() : ifWorthwhile(graph, Blocks.of(graph));
    }

    private static boolean isTooWide(Graph graph) {
        try {
            WeightScale.of(graph);
            return false;
        } catch (LimitExceededException tooWide) {
            return true;
        }
    }

    /** A block of two vertices is counted as a bridge, which it is unless its edge has a parallel one. */
    private static boolean savesWork(Blocks blocks) {
        long all = 0;
        long pooled = 0;
        long largest = 0;
        for (int block = 0; block < blocks.count(); block++) {
            int treeEdges = blocks.vertexCount(block) - 1;
            all += treeEdges;
            if (treeEdges >= POOLED_VERTICES) {
                largest = Math.max(largest, treeEdges);
            } else if (treeEdges > 1) {
                pooled += treeEdges;
            }
        }
        return WORTHWHILE_SHARE * (all - Math.max(largest, pooled)) >= all;
    }

    /** Copies each edge to its piece. A block's vertices are numbered together, the one that it does not own first. */
    private static final class Cutter {
        private final Graph graph;
        private final Blocks blocks;
        private final int[] blockOfEdge;
        private final int[] pieceOfBlock;
        private final int[] firstVertices;
        private final int[] pieceSizes;
        private final int[] owners;
        private final int[] numbers;
        private int pieceCount = 1;
        private int bridgeCount;

        Cutter(Graph graph, Blocks blocks) {
            this.graph = graph;
            this.blocks = blocks;
            blockOfEdge = new int[graph.edgeCount()];
            pieceOfBlock = new int[blocks.count()];
            firstVertices = new int[blocks.count()];
            pieceSizes = new int[blocks.count() + 1];
            owners = new int[graph.vertexCount()];
            numbers = new int[graph.vertexCount()];
            assignBlocks(countEdges());
            numberVertices();
        }

        /** Adds the pieces to the list, and returns the bridges. */
        int[] cut(List<Piece> pieces) {
            int[] bridges = new int[bridgeCount];
            int[][] edges = new int[pieceCount][];
            Arrays.setAll(edges, piece -> new int[pieceSizes[piece]]);
            int[] filled = new int[pieceCount];
            for (int edge = 0, found = 0; edge < blockOfEdge.length; edge++) {
                int piece = pieceOfBlock[blockOfEdge[edge]];
                if (piece == BRIDGE) {
                    bridges[found++] = edge;
                } else {
                    edges[piece][filled[piece]++] = edge;
                }
            }
            for (int[] own : edges) {
                if (own.length > 0) {
                    pieces.add(new Piece(copy(own), own));
                }
            }
            return bridges;
        }

        private int[] countEdges() {
            int[] counts = new int[blocks.count()];
            for (int edge = 0; edge < blockOfEdge.length; edge++) {
                blockOfEdge[edge] = blocks.blockOf(edge);
                counts[blockOfEdge[edge]]++;
            }
            return counts;
        }

        private void assignBlocks(int[] edgeCounts) {
            int pooledVertices = 0;
            for (int block = 0; block < edgeCounts.length; block++) {
                if (edgeCounts[block] == 1) {
                    pieceOfBlock[block] = BRIDGE;
                    bridgeCount++;
                    continue;
                }
                if (blocks.vertexCount(block) > POOLED_VERTICES) {
                    pieceOfBlock[block] = pieceCount++;
                } else {
                    pieceOfBlock[block] = POOL;
                    firstVertices[block] = pooledVertices;
                    pooledVertices += blocks.vertexCount(block);
                }
                pieceSizes[pieceOfBlock[block]] += edgeCounts[block];
            }
        }

        private void numberVertices() {
            int[] lastVertices = firstVertices.clone();
            for (int vertex = 0; vertex < owners.length; vertex++) {
                owners[vertex] = blocks.ownerOf(vertex);
                if (owners[vertex] >= 0) {
                    numbers[vertex] = ++lastVertices[owners[vertex]];
                }
            }
        }

        private Graph copy(int[] edges) {
            Graph.Builder piece = Graph.builder(0, edges.length);
            for (int edge : edges) {
                int block = blockOfEdge[edge];
                piece.addEdge(
                        numberIn(block, graph.source(edge)), numberIn(block, graph.target(edge)), graph.weight(edge));
            }
            return piece.build();
        }

        private int numberIn(int block, int vertex) {
            return owners[vertex] == block ? numbers[vertex] : firstVertices[block];
        }
    }
}
