package io.github.copse.io.internal.picture;

import io.github.copse.error.LimitExceededException;
import io.github.copse.graph.Graph;
import io.github.copse.io.internal.layout.Box;
import io.github.copse.io.internal.layout.Positions;
import io.github.copse.io.internal.picture.Labels.Label;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One picture, from back to front: paper, edges, vertices, names, and the legend below them. */
public final class Drawing {
    private static final int MOST_SHAPES = 1_000_000;
    /** Beyond this, shapes are too small to point at, and tooltips would only swell the file. */
    private static final int MOST_TOOLTIPS = 10_000;

    private static final double MARGIN = EdgePaths.WIDEST_BOW + 4;
    private static final String PAPER = "#fff";
    private static final String INK = "#1f2a24";

    private final Graph graph;
    private final IntFunction<String> names;
    private final Shading shading;
    private final Page page;
    private final List<Label> labels;

    public Drawing(Graph graph, IntFunction<String> names, Positions positions, Shading shading) {
        this.graph = graph;
        this.names = names;
        this.shading = shading;
        page = Page.of(graph, positions);
        labels = Labels.of(graph, names, shading, page);
    }

    /** Refuses a graph whose picture no viewer would open. */
    public static void requireDrawable(Graph graph) {
        if (Math.max(graph.vertexCount(), graph.edgeCount()) > MOST_SHAPES) {
            throw new LimitExceededException(
                    "a picture holds at most " + MOST_SHAPES + " vertices and as many edges, but the graph has "
                            + graph.vertexCount() + " and " + graph.edgeCount() + ": draw a part of it");
        }
    }

    public void write(OutputStream out) throws IOException {
        Box content = labels.stream().map(Label::box).reduce(page.positions().bounds(), Box::union);
        Box legend = Box.around(
                (content.minX() + content.maxX()) / 2,
                content.maxY() + MARGIN + Shading.LEGEND_HEIGHT / 2,
                Shading.LEGEND_WIDTH,
                Shading.LEGEND_HEIGHT);
        Svg svg = new Svg(out);
        startPaper(svg, content.grown(MARGIN).union(legend.grown(MARGIN / 2)));
        drawEdges(svg);
        drawVertices(svg);
        drawLabels(svg);
        shading.drawOnTop(svg, page.positions());
        svg.open(
                "g",
                "class",
                "legend",
                "transform",
                "translate(" + Svg.number(legend.minX()) + " " + Svg.number(legend.minY()) + ")");
        shading.drawLegend(svg);
        svg.close("g");
        svg.close("svg");
        svg.flush();
    }

    private void startPaper(Svg svg, Box paper) throws IOException {
        double left = Math.floor(paper.minX());
        double top = Math.floor(paper.minY());
        double width = Math.ceil(paper.maxX()) - left;
        double height = Math.ceil(paper.maxY()) - top;
        String view = String.join(" ", Svg.number(left), Svg.number(top), Svg.number(width), Svg.number(height));
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                view,
                "role",
                "img",
                "font-family",
                "Helvetica, Arial, sans-serif",
                "font-size",
                Labels.FONT_SIZE,
                "fill",
                INK);
        svg.withText("title", shading.title());
        svg.empty("rect", "x", left, "y", top, "width", width, "height", height, "fill", PAPER);
    }

    private void drawEdges(Svg svg) throws IOException {
        EdgePaths paths = new EdgePaths(graph, page.positions());
        Map<Integer, List<Integer>> levels = IntStream.range(0, graph.edgeCount())
                .boxed()
                .collect(Collectors.groupingBy(shading::levelOf, TreeMap::new, Collectors.toList()));
        svg.open("g", "class", "edges", "fill", "none", "stroke-linecap", "round");
        for (Map.Entry<Integer, List<Integer>> level : levels.entrySet()) {
            svg.open(
                    "g",
                    "stroke",
                    shading.colour(level.getKey()),
                    "stroke-width",
                    page.lineWidth() * shading.boldness(level.getKey()));
            for (int edge : level.getValue()) {
                if (graph.edgeCount() <= MOST_TOOLTIPS) {
                    svg.withTooltip("path", describe(edge), "d", paths.of(edge));
                } else {
                    svg.empty("path", "d", paths.of(edge));
                }
            }
            svg.close("g");
        }
        svg.close("g");
    }

    private String describe(int edge) {
        return names.apply(graph.source(edge)) + " to " + names.apply(graph.target(edge)) + ": "
                + shading.describe(edge);
    }

    /** Dots would blur a large picture, so there they are barely wider than a line. */
    private void drawVertices(Svg svg) throws IOException {
        double radius = labels.isEmpty() ? page.dotRadius() * 0.6 : page.dotRadius();
        svg.open("g", "class", "vertices");
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            String name = graph.vertexCount() <= MOST_TOOLTIPS ? names.apply(vertex) : "";
            shading.drawVertex(
                    svg, vertex, page.positions().x(vertex), page.positions().y(vertex), radius, name);
        }
        svg.close("g");
    }

    /** A rim in the paper's colour keeps a name legible over lines. */
    private void drawLabels(Svg svg) throws IOException {
        svg.open(
                "g",
                "class",
                "names",
                "text-anchor",
                "middle",
                "stroke",
                PAPER,
                "stroke-width",
                3,
                "stroke-linejoin",
                "round",
                "paint-order",
                "stroke");
        for (Label label : labels) {
            Box box = label.box();
            svg.withText(
                    "text",
                    label.text(),
                    "x",
                    (box.minX() + box.maxX()) / 2,
                    "y",
                    box.maxY() - 0.15 * Labels.FONT_SIZE);
        }
        svg.close("g");
    }
}
