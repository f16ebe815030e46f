package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.io.internal.layout.Layout;
import io.github.copse.io.internal.layout.Positions;
import io.github.copse.io.internal.output.OutputFile;
import io.github.copse.io.internal.picture.Drawing;
import io.github.copse.io.internal.picture.MarginalShading;
import io.github.copse.io.internal.picture.PlanShading;
import io.github.copse.io.internal.picture.Shading;
import io.github.copse.io.internal.picture.TreeShading;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An SVG picture of a tree over its graph, of edges coloured by their marginals, or of a plan. Immutable.
 *
 * <p>Unless it is given coordinates, it takes them from usual vertex attributes such as {@code x} and {@code y}, if the
 * graph was read {@link #withUsualAttributes}. Failing that, vertices are placed so that their distances follow the
 * number of edges between them, which ignores the weights, takes near-linear time, and gives the same places every time.
 */
public final class Picture {
    private final NamedGraph graph;
    private final Shading shading;
    private final @Nullable Positions positions;

    private Picture(NamedGraph graph, Shading shading, @Nullable Positions positions) {
        this.graph = graph;
        this.shading = shading;
        this.positions = positions;
    }

    /** Makes reading load the vertex attributes that usually hold places and names, which a picture then shows. */
    public static ReadOptions withUsualAttributes(ReadOptions options) {
        return UsualAttributes.askFor(options);
    }

    /**
     * Shows a tree or forest in bold over the graph's other edges.
     *
     * @throws InvalidInputException if the tree holds an edge that the graph lacks
     * @throws LimitExceededException beyond a million vertices or edges
     */
    public static Picture ofTree(NamedGraph graph, SpanningTree tree) {
        Drawing.requireDrawable(graph.graph());
        return new Picture(graph, new TreeShading(graph.graph(), tree), null);
    }

    /**
     * Colours each edge by its marginal, with a legend.
     *
     * @throws InvalidInputException unless each edge has a marginal from 0 to 1
     * @throws LimitExceededException beyond a million vertices or edges
     */
    public static Picture ofMarginals(NamedGraph graph, double[] marginals) {
        Drawing.requireDrawable(graph.graph());
        return new Picture(graph, new MarginalShading(graph.graph(), marginals.clone()), null);
    }

    /**
     * Colours and names each part of a plan.
     *
     * @throws InvalidInputException unless the plan places each vertex
     * @throws LimitExceededException beyond a million vertices or edges
     */
    public static Picture ofPlan(NamedGraph graph, NamedPlan plan) {
        Drawing.requireDrawable(graph.graph());
        List<String> names =
                IntStream.range(0, plan.parts()).mapToObj(plan::name).toList();
        return new Picture(graph, new PlanShading(graph.graph(), plan.assignment(), names), null);
    }

    /**
     * Puts vertex {@code i} at {@code (x[i], y[i])}. Both axes get the same scale, and y points up.
     *
     * @throws InvalidInputException unless each vertex has two finite coordinates
     */
    public Picture withCoordinates(double[] x, double[] y) {
        Positions given = new Positions(x.clone(), y.clone());
        int vertices = graph.graph().vertexCount();
        if (x.length != vertices || y.length != vertices) {
            throw new InvalidInputException(
                    "got " + x.length + " x and " + y.length + " y coordinates for " + vertices + " vertices");
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (!Double.isFinite(given.x(vertex)) || !Double.isFinite(given.y(vertex))) {
                throw new InvalidInputException("vertex '" + graph.name(vertex) + "' is at (" + given.x(vertex) + ", "
                        + given.y(vertex) + "), but coordinates must be finite");
            }
        }
        return new Picture(graph, shading, given);
    }

    /**
     * Takes the coordinates from two vertex attributes, and keeps shapes true if the second is called a latitude.
     *
     * @throws InvalidInputException unless both were loaded, and each vertex has a number in both
     */
    public Picture withCoordinates(String xAttribute, String yAttribute) {
        return new Picture(graph, shading, UsualAttributes.places(graph.attributes(), xAttribute, yAttribute));
    }

    /** Replaces a file atomically, so a failure leaves the old one whole. */
    public void write(Path file) throws IOException {
        try (OutputFile output = OutputFile.open(file)) {
            write(output.stream());
            output.commit();
        }
    }

    /** Writes UTF-8 to a stream, which is flushed and stays open. */
    public void write(OutputStream out) throws IOException {
        Objects.requireNonNull(out, "out");
        Graph plain = graph.graph();
        Positions known = positions != null ? positions : UsualAttributes.places(graph.attributes());
        new Drawing(plain, UsualAttributes.captions(graph), known != null ? known : Layout.of(plain), shading)
                .write(out);
    }
}
