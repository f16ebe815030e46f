package io.github.copse.internal.landscape;

import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.FactorShape;
import io.github.copse.internal.graph.Adjacency;
import io.github.copse.internal.landscape.front.Ascent;
import io.github.copse.internal.landscape.front.Drive;
import io.github.copse.internal.landscape.front.Front;
import io.github.copse.internal.landscape.front.FrontMaker;
import io.github.copse.internal.landscape.sites.MergedRegions;
import io.github.copse.spi.Cancellation;
import io.github.copse.spi.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Eliminates a graph with a front for each supernode of its factor, and a last one for the kept vertices. */
final class GraphAscent implements Ascent {
    private static final int ABSENT = -1;
    private static final int BYTES_PER_EDGE = 60;

    private final Graph merged;
    private final int[] inputEdges;
    private final int[] kept;
    private final FactorShape shape;
    private final Resources resources;

    /** A vertex that is merged into another stays behind, with no edges. */
    GraphAscent(Graph graph, MergedRegions merges, int[] kept, Resources resources) {
        this.kept = kept;
        this.resources = resources;
        inputEdges = IntStream.range(0, graph.edgeCount())
                .filter(edge -> merges.vertexOf(graph.source(edge)) != merges.vertexOf(graph.target(edge)))
                .toArray();
        Graph.Builder builder = Graph.builder(graph.vertexCount(), inputEdges.length);
        for (int edge : inputEdges) {
            builder.addEdge(
                    merges.vertexOf(graph.source(edge)), merges.vertexOf(graph.target(edge)), graph.weight(edge));
        }
        merged = builder.build();
        FrontMaker.requireAddressable(kept.length);
        shape = FactorShape.fitting(merged, kept, resources);
    }

    @Override
    public Front reduce(double moreBytes) {
        return climb(new FrontMaker(resources, null), moreBytes);
    }

    @Override
    public Front retain(@Nullable Drive drive, double moreBytes) {
        // A panel here is a rectangle, where the factor's has lost the triangle below its diagonal.
        double triangles = IntStream.range(0, shape.top())
                .mapToDouble(node -> Math.pow(shape.pivotCount(node), 2) / 2)
                .sum();
        return climb(new FrontMaker(resources, drive).retaining(true), moreBytes + Double.BYTES * triangles);
    }

    @Override
    public long deepestPath() {
        long[] below = new long[shape.top() + 1];
        for (int node = 0; node <= shape.top(); node++) {
            for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
                below[node] = Math.max(below[node], below[child]);
            }
            below[node] += shape.frontSize(node);
        }
        return below[shape.top()];
    }

    private Front climb(FrontMaker maker, double moreBytes) {
        double bytes = (double) BYTES_PER_EDGE * merged.edgeCount() + (double) Double.BYTES * kept.length * kept.length;
        shape.requireRoom(merged, bytes + moreBytes, resources, Remedy.SMALLER_GRAPH);
        resources.kernel().expect(shape.flops() / 2);
        Assembler assembler = new Assembler(maker);
        try (Progress.Task task = resources.progress().start("eliminating", merged.vertexCount() - kept.length)) {
            for (int node = 0; node < shape.top(); node++) {
                Cancellation.check();
                assembler.waiting.add(assembler.assemble(node));
                task.advance(shape.pivotCount(node));
            }
            return assembler.assemble(shape.top());
        }
    }

    private final class Assembler {
        private final FrontMaker maker;
        private final Adjacency adjacency = Adjacency.of(merged);
        private final int[] slots = new int[merged.vertexCount()];

        /** The supernodes come in postorder, so a node's children are the last of these. */
        private final List<Front> waiting = new ArrayList<>();

        Assembler(FrontMaker maker) {
            this.maker = maker;
            Arrays.fill(slots, ABSENT);
        }

        Front assemble(int node) {
            int firstChild = waiting.size();
            for (int child = shape.lastChild(node); child >= 0; child = shape.previousSibling(child)) {
                firstChild--;
            }
            List<Front> children = waiting.subList(firstChild, waiting.size());
            int[] edges = edgesOf(node);
            int[] vertices = node == shape.top() ? kept : verticesOf(node, edges, children);
            for (int slot = 0; slot < vertices.length; slot++) {
                slots[vertices[slot]] = slot;
            }
            Front front = maker.open(vertices, node == shape.top() ? 0 : shape.pivotCount(node), edges.length);
            for (int edge : edges) {
                front.addEdge(
                        slots[merged.source(edge)], slots[merged.target(edge)], merged.weight(edge), inputEdges[edge]);
            }
            for (Front child : children) {
                maker.absorb(
                        front, child, border(child).map(vertex -> slots[vertex]).toArray());
            }
            children.clear();
            for (int vertex : vertices) {
                slots[vertex] = ABSENT;
            }
            front.countAs(shape.pivotCount(node));
            return maker.close(front);
        }

        /** The edges whose earlier end is one of the node's own vertices. */
        private int[] edgesOf(int node) {
            IntStream.Builder edges = IntStream.builder();
            own(node).forEach(position -> {
                int vertex = shape.vertexAt(position);
                for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
                    if (shape.positionOf(adjacency.neighbour(slot)) > position) {
                        edges.add(adjacency.edge(slot));
                    }
                }
            });
            return edges.build().toArray();
        }

        /** The node's own vertices and all that they touch, in the order of elimination. */
        private int[] verticesOf(int node, int[] edges, List<Front> children) {
            IntStream.Builder positions = IntStream.builder();
            own(node).forEach(position -> note(shape.vertexAt(position), positions));
            for (int edge : edges) {
                note(merged.source(edge), positions);
                note(merged.target(edge), positions);
            }
            children.forEach(child -> border(child).forEach(vertex -> note(vertex, positions)));
            return positions.build().sorted().map(shape::vertexAt).toArray();
        }

        private void note(int vertex, IntStream.Builder positions) {
            if (slots[vertex] == ABSENT) {
                slots[vertex] = 0;
                positions.add(shape.positionOf(vertex));
            }
        }

        private IntStream own(int node) {
            return IntStream.range(shape.firstPivot(node), shape.firstPivot(node) + shape.pivotCount(node));
        }

        private static IntStream border(Front front) {
            return IntStream.range(0, front.borderSize()).map(front::borderVertex);
        }
    }
}
