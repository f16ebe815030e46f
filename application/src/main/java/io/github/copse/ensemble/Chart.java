package io.github.copse.ensemble;

import io.github.copse.io.internal.output.Markup;
import java.util.Locale;

/** An inline SVG chart on linear axes. Its looks come from the page's style sheet, and it escapes all text. */
final class Chart {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 340;
    private static final int LEFT = 66;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 10;
    private static final int BOTTOM = HEIGHT - 46;

    private final LinearAxis across;
    private final LinearAxis up;
    private final StringBuilder svg = new StringBuilder();

    Chart(LinearAxis across, LinearAxis up) {
        this.across = across;
        this.up = up;
        for (double tick : up.ticks()) {
            line("grid", across.low(), tick, across.high(), tick);
            text("side", String.format(Locale.ROOT, "translate(%d %.1f)", LEFT - 6, y(tick) + 4), up.text(tick));
        }
        for (double tick : across.ticks()) {
            text("tick", String.format(Locale.ROOT, "translate(%.1f %d)", x(tick), BOTTOM + 17), across.text(tick));
        }
        line("frame", across.low(), up.low(), across.high(), up.low());
        text("label", "translate(" + (LEFT + RIGHT) / 2 + " " + (HEIGHT - 8) + ")", across.label());
        text("label", "translate(13 " + (TOP + BOTTOM) / 2 + ")rotate(-90)", up.label());
    }

    /** Draws a line through points, given as x and y in turn. */
    void line(String style, double... points) {
        svg.append("<polyline class=\"").append(style).append("\" points=\"");
        for (int i = 0; i < points.length; i += 2) {
            svg.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(points[i]), y(points[i + 1])));
        }
        svg.append("\"/>\n");
    }

    /** Draws a rectangle that shows its tip under the pointer. */
    void box(double left, double right, double bottom, double top, String tip) {
        svg.append(String.format(
                Locale.ROOT,
                "<rect class=\"box\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"><title>%s</title></rect>\n",
                x(left),
                y(top),
                x(right) - x(left),
                y(bottom) - y(top),
                Markup.escape(tip)));
    }

    /** Marks a value of the starting plan, with a dot that fits one step of the axis. */
    void startDot(double at, double value) {
        double radius = Math.max(1.2, Math.min(5, (x(1) - x(0)) / 3));
        svg.append(String.format(
                Locale.ROOT,
                "<circle class=\"start\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>\n",
                x(at),
                y(value),
                radius));
    }

    private String toSvg() {
        return "<svg class=\"chart\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" role=\"img\" aria-label=\""
                + Markup.escape(up.label() + " by " + across.label()) + "\">\n" + svg + "</svg>";
    }

    /** Returns the chart with a heading above it and a caption below. */
    String toFigure(String heading, String caption) {
        return "<figure>\n<h3>" + Markup.escape(heading) + "</h3>\n" + toSvg() + "\n<figcaption>"
                + Markup.escape(caption) + "</figcaption>\n</figure>\n";
    }

    private void text(String style, String transform, String words) {
        svg.append(
                "<text class=\"" + style + "\" transform=\"" + transform + "\">" + Markup.escape(words) + "</text>\n");
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * across.share(value);
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * up.share(value);
    }
}
