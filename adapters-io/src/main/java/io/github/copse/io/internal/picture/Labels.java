package io.github.copse.io.internal.picture;

import io.github.copse.graph.Graph;
import io.github.copse.io.internal.layout.Box;
import io.github.copse.io.internal.layout.Positions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Sets each name beside its vertex, on the side where it hides least of the bold edges. A name that would cover
 * another name or a vertex on every side is left out.
 */
final class Labels {
    static final double FONT_SIZE = 13;

    private static final int MOST_VERTICES = 150;
    private static final int MOST_CHARACTERS = 24;
    /** No font is at hand to measure with, so widths are those of a typical sans-serif one. */
    private static final double NARROW_CHARACTER = 0.58 * FONT_SIZE;

    /** A neighbour that close is half as bad as hiding a bold edge. */
    private static final double CROWDING_COST = 0.5;

    private static final int FIRST_WIDE_CHARACTER = 0x2e80;
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    record Label(String text, Box box) {}

    private final Graph graph;
    private final Shading shading;
    private final Positions positions;
    private final double dotRadius;
    private final List<Box> taken = new ArrayList<>();
    private final List<Label> placed = new ArrayList<>();

    private Labels(Graph graph, Shading shading, Page page) {
        this.graph = graph;
        this.shading = shading;
        positions = page.positions();
        dotRadius = page.dotRadius();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            taken.add(Box.around(positions.x(vertex), positions.y(vertex), 2 * dotRadius, 2 * dotRadius));
        }
    }

    /** Returns none for a graph so large that names would bury it. */
    static List<Label> of(Graph graph, IntFunction<String> names, Shading shading, Page page) {
        if (graph.vertexCount() > MOST_VERTICES) {
            return List.of();
        }
        Labels labels = new Labels(graph, shading, page);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            labels.place(vertex, abridged(names.apply(vertex)));
        }
        return labels.placed;
    }

    private void place(int vertex, String text) {
        double width = text.codePoints()
                .mapToDouble(c -> c < FIRST_WIDE_CHARACTER ? NARROW_CHARACTER : FONT_SIZE)
                .sum();
        IntStream.range(0, SIDES.length)
                .mapToObj(side -> beside(vertex, SIDES[side][0], SIDES[side][1], width))
                .filter(box -> taken.stream().noneMatch(box::overlaps))
                .min(Comparator.comparingDouble(box -> hidden(box) + crowding(box)))
                .ifPresent(box -> {
                    taken.add(box);
                    placed.add(new Label(text, box));
                });
    }

    private Box beside(int vertex, int across, int down, double width) {
        double clearance = dotRadius + (across == 0 || down == 0 ? 3 : 0.5);
        return Box.around(
                positions.x(vertex) + across * (clearance + width / 2),
                positions.y(vertex) + down * (clearance + FONT_SIZE / 2),
                width,
                FONT_SIZE);
    }

    /** A name close to another vertex or name could be taken for that one's, or for a part of it. */
    private double crowding(Box box) {
        Box surroundings = box.grown(FONT_SIZE);
        return CROWDING_COST * taken.stream().filter(surroundings::overlaps).count();
    }

    private double hidden(Box box) {
        double hidden = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            if (box.isCrossedBy(positions.x(u), positions.y(u), positions.x(v), positions.y(v))) {
                hidden += Math.pow(shading.boldness(shading.levelOf(edge)), 3);
            }
        }
        return hidden;
    }

    static String abridged(String name) {
        return name.codePointCount(0, name.length()) <= MOST_CHARACTERS
                ? name
                : name.substring(0, name.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }
}
