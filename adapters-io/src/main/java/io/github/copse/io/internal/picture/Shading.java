package io.github.copse.io.internal.picture;

import io.github.copse.io.internal.layout.Positions;
import java.io.IOException;

/** What a picture says about each edge. Edges fall into levels, and higher levels are drawn over lower ones. */
public abstract sealed class Shading permits TreeShading, MarginalShading, PlanShading {
    static final double LEGEND_WIDTH = 380;
    static final double LEGEND_HEIGHT = 36;

    Shading() {}

    abstract String title();

    abstract int levelOf(int edge);

    abstract String colour(int level);

    /** The width of a line, over that of the boldest. */
    abstract double boldness(int level);

    abstract String describe(int edge);

    /** Draws a dot, with the name as its tooltip unless that is empty. */
    void drawVertex(Svg svg, int vertex, double x, double y, double radius, String name) throws IOException {
        Object[] dot = {"cx", x, "cy", y, "r", radius};
        if (name.isEmpty()) {
            svg.empty("circle", dot);
        } else {
            svg.withTooltip("circle", name, dot);
        }
    }

    /** Adds whatever belongs over the vertices and their names. */
    void drawOnTop(Svg svg, Positions positions) throws IOException {}

    /** Draws from the origin to the right and down. */
    abstract void drawLegend(Svg svg) throws IOException;
}
