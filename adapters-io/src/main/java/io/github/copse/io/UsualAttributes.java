package io.github.copse.io;

import io.github.copse.io.internal.layout.Positions;
import io.github.copse.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds, among a graph's vertex attributes, where the vertices lie and what people call them. */
final class UsualAttributes {
    /** The US census ends its names in the year. */
    private static final List<String> YEARS = List.of("", "20", "10", "00");

    private static final List<List<String>> AXES = List.of(
            List.of("x", "y"),
            List.of("longitude", "latitude"),
            List.of("lon", "lat"),
            List.of("lng", "lat"),
            List.of("long", "lat"),
            List.of("intptlon", "intptlat"),
            List.of("easting", "northing"),
            List.of("c_x", "c_y"));

    /** These hold both coordinates, as in {@code (3, 4)} or Graphviz's {@code 3,4!}. */
    private static final List<String> POINTS = List.of("pos", "position");

    private static final List<String> NAMES = List.of("name", "label");

    private UsualAttributes() {}

    static ReadOptions askFor(ReadOptions options) {
        List<String> wanted = new ArrayList<>(POINTS);
        for (String year : YEARS) {
            AXES.forEach(pair -> pair.forEach(axis -> wanted.add(axis + year)));
            NAMES.forEach(name -> wanted.add(name + year));
        }
        return options.withAttributes(wanted.toArray(String[]::new));
    }

    /** A degree of longitude is shorter than one of latitude, so it is scaled to keep the shapes in the map's middle. */
    static Positions places(VertexAttributes attributes, String xName, String yName) {
        double[] x = attributes.numbers(xName);
        double[] y = attributes.numbers(yName);
        DoubleSummaryStatistics latitudes = Arrays.stream(y).summaryStatistics();
        if (yName.toLowerCase(Locale.ROOT).contains("lat") && latitudes.getMin() > -90 && latitudes.getMax() < 90) {
            double scale = StrictMath.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2));
            Arrays.setAll(x, vertex -> x[vertex] * scale);
        }
        return new Positions(x, y);
    }

    /** Returns the first usual places that every vertex has, and that are not all the same. */
    static @Nullable Positions places(VertexAttributes attributes) {
        List<Positions> found = new ArrayList<>();
        for (List<String> pair : AXES) {
            for (String year : YEARS) {
                if (attributes.hasNumbers(pair.get(0) + year) && attributes.hasNumbers(pair.get(1) + year)) {
                    found.add(places(attributes, pair.get(0) + year, pair.get(1) + year));
                }
            }
        }
        POINTS.stream().filter(attributes::has).forEach(point -> addPoints(attributes, point, found));
        return found.stream().filter(UsualAttributes::areSpread).findFirst().orElse(null);
    }

    /** Returns the vertices' own names, unless they are mere numbers and a usual attribute says more. */
    static IntFunction<String> captions(NamedGraph graph) {
        int count = graph.graph().vertexCount();
        boolean numbered = IntStream.range(0, count).allMatch(vertex -> Numbers.whole(graph.name(vertex)) >= 0);
        if (!numbered || graph.description().containsKey("names")) {
            return graph::name;
        }
        for (String name : NAMES) {
            for (String year : YEARS) {
                List<String> captions = values(graph.attributes(), name + year);
                if (!captions.contains("") && 2 * new HashSet<>(captions).size() > count) {
                    return captions::get;
                }
            }
        }
        return graph::name;
    }

    private static void addPoints(VertexAttributes attributes, String attribute, List<Positions> found) {
        List<String> points = values(attributes, attribute);
        double[] x = new double[points.size()];
        double[] y = new double[points.size()];
        for (int vertex = 0; vertex < x.length; vertex++) {
            String[] parts =
                    points.get(vertex).replaceAll("[()\\[\\],!]", " ").strip().split("\\s+", -1);
            x[vertex] = Numbers.parse(parts[0]);
            y[vertex] = parts.length > 1 ? Numbers.parse(parts[1]) : Double.NaN;
            if (!Double.isFinite(x[vertex]) || !Double.isFinite(y[vertex])) {
                return;
            }
        }
        found.add(new Positions(x, y));
    }

    private static List<String> values(VertexAttributes attributes, String attribute) {
        return IntStream.range(
                        0, attributes.has(attribute) ? attributes.vertices().size() : 0)
                .mapToObj(vertex -> attributes.text(attribute, vertex).orElse(""))
                .toList();
    }

    private static boolean areSpread(Positions places) {
        return IntStream.range(1, places.count()).anyMatch(vertex -> places.distance(0, vertex) > 0);
    }
}
