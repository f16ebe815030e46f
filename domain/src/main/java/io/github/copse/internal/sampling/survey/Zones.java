package io.github.copse.internal.sampling.survey;

import io.github.copse.internal.graph.Adjacency;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The connected sets of vertices that share a label, each measured by a breadth-first search for what its elimination
 * would cost. Vertices with a negative label are in no zone.
 */
public final class Zones {
    /** The label of a vertex that is in no zone. */
    public static final int OUTSIDE = -1;

    /** The layers of a mesh, in two or three dimensions, have stopped growing so fast by the time they are so wide. */
    private static final double BURST_GROWTH = 1.5;

    private static final int BURST_WIDTH = 1000;
    private static final int UNSEEN = -1;

    private final Adjacency adjacency;
    private final int[] labels;
    private final int[] layers;
    /** The members of all zones, in the order of the searches. */
    private final int[] members;
    /** By vertex: how many zones had been found when one last counted it as a neighbour, plus one. */
    private final int[] countedBy;

    private final List<Zone> list = new ArrayList<>();
    private int memberCount;
    private int neighbourCount;
    private long innerSlots;

    /**
     * One zone.
     *
     * @param first where its members begin
     * @param edges the edges among its members
     * @param neighbours the vertices outside it that it touches, among which its elimination leaves a clique
     * @param bursts whether its layers multiply as those of a social or random graph do, which has no sparse factor
     */
    public record Zone(int first, int size, long edges, int neighbours, boolean bursts) {
        public double clique() {
            return neighbours * (neighbours - 1.0) / 2;
        }

        /** A guess at the width of the dense front that a zone which bursts is left with. */
        public double front() {
            return bursts ? Math.min(size / 3.0, (edges - size + 1) / 2.0) : 0;
        }
    }

    /** Takes time linear in the vertices, and in the edges at those that have a zone. */
    public Zones(Adjacency adjacency, int[] labels) {
        this.adjacency = adjacency;
        this.labels = labels;
        layers = new int[labels.length];
        members = new int[labels.length];
        countedBy = new int[labels.length];
        Arrays.fill(layers, UNSEEN);
        for (int vertex = 0; vertex < labels.length; vertex++) {
            if (labels[vertex] >= 0 && layers[vertex] == UNSEEN) {
                list.add(search(vertex));
            }
        }
    }

    /** Makes a zone of each component. */
    public static Zones whole(Adjacency adjacency) {
        return new Zones(adjacency, new int[adjacency.vertexCount()]);
    }

    public List<Zone> list() {
        return list;
    }

    public boolean anyBursts() {
        return list.stream().anyMatch(Zone::bursts);
    }

    /** Returns a member's distance, in edges, from the first member of its zone. */
    int layerOf(int vertex) {
        return layers[vertex];
    }

    IntStream members(Zone zone) {
        return Arrays.stream(members, zone.first, zone.first + zone.size);
    }

    private Zone search(int start) {
        int first = memberCount;
        neighbourCount = 0;
        innerSlots = 0;
        layers[start] = 0;
        members[memberCount++] = start;
        boolean bursts = false;
        for (int from = first; from < memberCount; ) {
            Cancellation.check();
            int to = memberCount;
            for (int i = from; i < to; i++) {
                expand(members[i]);
            }
            bursts |= memberCount - to >= Math.max(BURST_WIDTH, BURST_GROWTH * (to - from));
            from = to;
        }
        return new Zone(first, memberCount - first, innerSlots / 2, neighbourCount, bursts);
    }

    private void expand(int vertex) {
        int mark = list.size() + 1;
        for (int slot = adjacency.start(vertex); slot < adjacency.end(vertex); slot++) {
            int neighbour = adjacency.neighbour(slot);
            if (labels[neighbour] == labels[vertex]) {
                innerSlots++;
                if (layers[neighbour] == UNSEEN) {
                    layers[neighbour] = layers[vertex] + 1;
                    members[memberCount++] = neighbour;
                }
            } else if (countedBy[neighbour] != mark) {
                countedBy[neighbour] = mark;
                neighbourCount++;
            }
        }
    }
}
