package io.github.copse.internal.sampling.walk;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;

/**
 * Steps in constant time by Walker's alias method, with the tables built as in Vose, <i>A linear algorithm for
 * generating random numbers with a given distribution</i> (1991).
 *
 * <p>A vertex has one equally likely <em>cell</em> for each of its edges. A cell is split between that edge and at most
 * one other, its <em>alias</em>, so that each edge's parts add up to its share of the weight. Steps {@code 2c} and
 * {@code 2c + 1} are the two parts of cell {@code c}, and both arrays go by those numbers:
 *
 * <pre>
 * cells[2c]      the size of the first part, where the whole cell is 2^63
 * cells[2c + 1]  where the first part leads in its low half, and where the second leads in its high half
 * edges[2c]      the cell's own edge
 * edges[2c + 1]  its alias, or its own edge again if the cell is whole
 * </pre>
 */
final class AliasSteps implements Steps {
    static final int BYTES_PER_EDGE = 48;
    static final int MAX_EDGES = Integer.MAX_VALUE / 4 - 2;

    /** Each vertex's first cell. */
    private final int[] starts;

    /** A cell's size and destinations lie together, so that a step reads one cache line. */
    private final long[] cells;

    private final int[] edges;

    AliasSteps(Graph graph) {
        int n = graph.vertexCount();
        starts = new int[n + 1];
        cells = new long[4 * graph.edgeCount()];
        edges = new int[cells.length];
        int[] worklist = new int[count(graph)];
        double[] masses = new double[worklist.length];
        file(graph);
        for (int vertex = 0; vertex < n; vertex++) {
            Cancellation.check();
            split(starts[vertex], readMasses(vertex, masses), masses, worklist);
        }
    }

    /**
     * One draw picks both the cell and its part. Read 63 of the bits as a fraction {@code u} in [0, 1). For degree
     * {@code d}, the whole part of {@code u·d} is the cell, and what is left over is the place within it. The 128-bit
     * product {@code (u·2^63)·2d} holds the first in its high word and the second in its low word, with no rounding.
     *
     * <p>So each part takes one interval of the 2<sup>63</sup> values of {@code u}, and is right to within one value.
     */
    @Override
    public int choose(int vertex, long randomBits) {
        long point = randomBits >>> 1;
        long twiceDegree = 2L * (starts[vertex + 1] - starts[vertex]);
        int firstPart = 2 * (starts[vertex] + (int) Math.multiplyHigh(point, twiceDegree));
        long place = (point * twiceDegree) >>> 1;
        // Both terms are below 2^63, so the sign of their difference compares them. A branch would be mispredicted.
        int oneIfBeyond = (int) (~(place - cells[firstPart]) >>> 63);
        return firstPart + oneIfBeyond;
    }

    /** The step's last bit picks the half of its cell's second word. */
    @Override
    public int destination(int step) {
        return (int) (cells[step | 1] >>> ((step & 1) * Integer.SIZE));
    }

    @Override
    public int edge(int step) {
        return edges[step];
    }

    /** Leaves each vertex's end in {@link #starts}, and returns the largest degree. */
    private int count(Graph graph) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            starts[graph.source(edge)]++;
            starts[graph.target(edge)]++;
        }
        int largest = 0;
        for (int vertex = 0, total = 0; vertex < starts.length; vertex++) {
            largest = Math.max(largest, starts[vertex]);
            total += starts[vertex];
            starts[vertex] = total;
        }
        return largest;
    }

    private void file(Graph graph) {
        for (int edge = graph.edgeCount() - 1; edge >= 0; edge--) {
            fillCell(--starts[graph.source(edge)], graph.target(edge), edge, graph.weight(edge));
            fillCell(--starts[graph.target(edge)], graph.source(edge), edge, graph.weight(edge));
        }
    }

    /** The weight waits where the size will go. */
    private void fillCell(int cell, int destination, int edge, double weight) {
        cells[2 * cell] = Double.doubleToRawLongBits(weight);
        cells[2 * cell + 1] = (long) destination << Integer.SIZE | destination;
        edges[2 * cell] = edge;
        edges[2 * cell + 1] = edge;
    }

    /** Measures a vertex's weights in cells, makes its cells whole, and returns their number. */
    private int readMasses(int vertex, double[] masses) {
        int degree = starts[vertex + 1] - starts[vertex];
        double total = 0;
        for (int i = 0; i < degree; i++) {
            masses[i] = Double.longBitsToDouble(cells[2 * (starts[vertex] + i)]);
            cells[2 * (starts[vertex] + i)] = Long.MAX_VALUE;
            total += masses[i];
        }
        double scale = degree / total;
        for (int i = 0; i < degree; i++) {
            masses[i] *= scale;
        }
        return degree;
    }

    /**
     * Vose's method: each light edge keeps its own mass and has its cell topped up by a heavy one. Only masses of 1 or
     * more are ever subtracted from, so a tiny weight keeps its relative accuracy. The cells that are left when either
     * kind runs out have mass 1 but for rounding, and stay whole.
     *
     * <p>The worklist holds the light edges before {@code heavyStart}, and the heavy ones from there on.
     */
    private void split(int firstCell, int degree, double[] masses, int[] worklist) {
        int lightEnd = 0;
        int heavyStart = degree;
        for (int i = 0; i < degree; i++) {
            worklist[masses[i] < 1 ? lightEnd++ : --heavyStart] = i;
        }
        // The first heavy edge gives, and joins the light ones by moving the boundary.
        for (int next = 0; next < heavyStart && heavyStart < degree; next++) {
            int light = worklist[next];
            int heavy = worklist[heavyStart];
            share(firstCell + light, masses[light], firstCell + heavy);
            masses[heavy] -= 1 - masses[light];
            heavyStart += masses[heavy] < 1 ? 1 : 0;
        }
    }

    private void share(int cell, double mass, int donor) {
        cells[2 * cell] = (long) (mass * 0x1p63);
        cells[2 * cell + 1] = (long) destination(2 * donor) << Integer.SIZE | destination(2 * cell);
        edges[2 * cell + 1] = edges[2 * donor];
    }
}
