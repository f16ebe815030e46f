package io.github.copse.io.internal.picture;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.io.internal.layout.Positions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Each part in a colour, with its name in the middle, and the edges between parts faint. */
public final class PlanShading extends Shading {
    /** The first seven are Okabe and Ito's, which the colour-blind can tell apart. */
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#c9bd1f", "#5d3a9b", "#8c5a2b",
            "#44546a");

    private static final String FAINT = "#cdd2cc";
    private static final int CUT = -1;
    private static final int MOST_NAMED_PARTS = 100;

    private final Graph graph;
    private final int[] assignment;
    private final List<String> names;
    private final List<List<Integer>> members = new ArrayList<>();
    private final int[] colours;

    /** Takes over the array. Every part has a vertex. */
    public PlanShading(Graph graph, int[] assignment, List<String> names) {
        if (assignment.length != graph.vertexCount()) {
            throw new InvalidInputException(
                    "the plan places " + assignment.length + " vertices, but the graph has " + graph.vertexCount());
        }
        this.graph = graph;
        this.assignment = assignment;
        this.names = names;
        names.forEach(name -> members.add(new ArrayList<>()));
        for (int vertex = 0; vertex < assignment.length; vertex++) {
            members.get(assignment[vertex]).add(vertex);
        }
        colours = chooseColours();
    }

    @Override
    String title() {
        return "A plan of " + names.size() + " parts";
    }

    @Override
    int levelOf(int edge) {
        int part = assignment[graph.source(edge)];
        return part == assignment[graph.target(edge)] ? colours[part] : CUT;
    }

    @Override
    String colour(int level) {
        return level == CUT ? FAINT : COLOURS.get(level);
    }

    @Override
    double boldness(int level) {
        return level == CUT ? 0.28 : 1;
    }

    @Override
    String describe(int edge) {
        return levelOf(edge) == CUT ? "between parts" : "in part " + names.get(assignment[graph.source(edge)]);
    }

    @Override
    void drawVertex(Svg svg, int vertex, double x, double y, double radius, String name) throws IOException {
        int part = assignment[vertex];
        Object[] dot = {"cx", x, "cy", y, "r", 2.4 * radius, "fill", COLOURS.get(colours[part])};
        if (name.isEmpty()) {
            svg.empty("circle", dot);
        } else {
            svg.withTooltip("circle", name + ": part " + names.get(part), dot);
        }
    }

    @Override
    void drawOnTop(Svg svg, Positions positions) throws IOException {
        if (names.size() > MOST_NAMED_PARTS) {
            return;
        }
        svg.open(
                "g",
                "class",
                "parts",
                "text-anchor",
                "middle",
                "font-size",
                30,
                "font-weight",
                "bold",
                "stroke",
                "#fff",
                "stroke-width",
                8,
                "stroke-linejoin",
                "round",
                "paint-order",
                "stroke");
        for (int part = 0; part < names.size(); part++) {
            int middle = middleOf(members.get(part), positions);
            svg.withText(
                    "text", Labels.abridged(names.get(part)), "x", positions.x(middle), "y", positions.y(middle) + 10);
        }
        svg.close("g");
    }

    @Override
    void drawLegend(Svg svg) throws IOException {
        long cut = IntStream.range(0, graph.edgeCount())
                .filter(edge -> levelOf(edge) == CUT)
                .count();
        String text = names.size() + " parts; the " + cut + " edges between them are faint";
        svg.withText("text", text, "x", LEGEND_WIDTH / 2, "y", 22, "text-anchor", "middle");
    }

    /** Each part takes the colour of its number, or the next that no earlier neighbour has. */
    private int[] chooseColours() {
        List<List<Integer>> earlierNeighbours = new ArrayList<>();
        names.forEach(name -> earlierNeighbours.add(new ArrayList<>()));
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int one = assignment[graph.source(edge)];
            int other = assignment[graph.target(edge)];
            if (one != other) {
                earlierNeighbours.get(Math.max(one, other)).add(Math.min(one, other));
            }
        }
        int[] chosen = new int[names.size()];
        for (int part = 0; part < chosen.length; part++) {
            int taken = earlierNeighbours.get(part).stream()
                    .mapToInt(neighbour -> 1 << chosen[neighbour])
                    .reduce(0, (some, more) -> some | more);
            chosen[part] = IntStream.range(part, part + COLOURS.size())
                    .map(colour -> colour % COLOURS.size())
                    .filter(colour -> (taken >> colour & 1) == 0)
                    .findFirst()
                    .orElse(part % COLOURS.size());
        }
        return chosen;
    }

    /** The vertex nearest to the mean place, which itself may lie outside a curved part. */
    private static int middleOf(List<Integer> vertices, Positions positions) {
        double x = vertices.stream().mapToDouble(positions::x).average().orElseThrow();
        double y = vertices.stream().mapToDouble(positions::y).average().orElseThrow();
        return vertices.stream()
                .min(Comparator.comparingDouble(vertex -> Math.hypot(positions.x(vertex) - x, positions.y(vertex) - y)))
                .orElseThrow();
    }
}
