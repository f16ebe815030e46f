package io.github.copse.graph;

import java.util.Arrays;
import java.util.List;

/**
 * An immutable list of sets of vertices, or of a {@link Landscape}'s cells. They are numbered from 0, and may overlap.
 * Whether their members exist is checked where they meet a graph.
 */
public final class Regions {
    private final List<int[]> members;

    private Regions(List<int[]> members) {
        this.members = members;
    }

    /** Returns the empty list. */
    public static Regions none() {
        return new Regions(List.of());
    }

    /** Makes a region of each array, in the time that it takes to sort them. */
    public static Regions of(int[]... regions) {
        return new Regions(Arrays.stream(regions).map(Regions::risingSet).toList());
    }

    /** Makes a region of each single vertex or cell. */
    public static Regions ofPoints(int... points) {
        return new Regions(
                Arrays.stream(points).mapToObj(point -> new int[] {point}).toList());
    }

    /** Returns the number of regions. */
    public int size() {
        return members.size();
    }

    /** Returns a copy of a region's members, each once and in rising order. */
    public int[] members(int region) {
        return members.get(region).clone();
    }

    /** Pairs the number of each region with that of every later one. */
    public VertexPairs allPairs() {
        int[] numbers = new int[size()];
        Arrays.setAll(numbers, region -> region);
        return VertexPairs.among(numbers);
    }

    private static int[] risingSet(int[] given) {
        int[] sorted = given.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int member : sorted) {
            if (count == 0 || member != sorted[count - 1]) {
                sorted[count++] = member;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
