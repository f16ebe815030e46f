package io.github.copse.internal.sampling.walk;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;

/**
 * Steps for a dense graph, where a tree reads few of the edges and alias tables would take far longer to build than to
 * use. Each vertex lists its steps in <em>groups</em> of {@link #GROUP}, with the running sum of the weights after each
 * group. A step searches the sums, and then reads one group's weights from the graph. Its probability is as accurate as
 * those sums of doubles.
 *
 * <p>Step {@code 2e} leaves the source of edge {@code e}, and step {@code 2e + 1} its target.
 */
final class SummedSteps implements Steps {
    static final int BYTES_PER_EDGE = 9;

    /** One cache line of steps. */
    private static final int GROUP = 16;

    private static final int EDGES_BETWEEN_CHECKS = 1 << 20;

    private final Graph graph;
    /** By vertex: its first group, and the end of its steps. Its last group may be part empty. */
    private final int[] firstGroups;

    private final int[] ends;
    private final int[] steps;
    private final double[] sums;

    SummedSteps(Graph graph) {
        this.graph = graph;
        int n = graph.vertexCount();
        firstGroups = new int[n + 1];
        ends = new int[n];
        countSteps();
        for (int vertex = 0; vertex < n; vertex++) {
            firstGroups[vertex + 1] = firstGroups[vertex] + (ends[vertex] + GROUP - 1) / GROUP;
            ends[vertex] = GROUP * firstGroups[vertex];
        }
        steps = new int[GROUP * firstGroups[n]];
        sums = new double[firstGroups[n]];
        for (int from = 0; from < graph.edgeCount(); from += EDGES_BETWEEN_CHECKS) {
            Cancellation.check();
            file(from, Math.min(graph.edgeCount(), from + EDGES_BETWEEN_CHECKS));
        }
        for (int vertex = 0; vertex < n; vertex++) {
            for (int group = firstGroups[vertex] + 1; group < firstGroups[vertex + 1]; group++) {
                sums[group] += sums[group - 1];
            }
        }
    }

    @Override
    public int choose(int vertex, long randomBits) {
        int first = firstGroups[vertex];
        int last = firstGroups[vertex + 1] - 1;
        double point = (randomBits >>> 11) * 0x1p-53 * sums[last];
        int group = first;
        for (int beyond = last; group < beyond; ) {
            int middle = (group + beyond) >>> 1;
            if (sums[middle] > point) {
                beyond = middle;
            } else {
                group = middle + 1;
            }
        }
        return chooseIn(GROUP * group, ends[vertex], group == first ? point : point - sums[group - 1]);
    }

    @Override
    public int destination(int step) {
        return (step & 1) == 0 ? graph.target(step >> 1) : graph.source(step >> 1);
    }

    @Override
    public int edge(int step) {
        return step >> 1;
    }

    /** Counts the steps before the point without a branch, so that the waits for the weights overlap. */
    private int chooseIn(int firstSlot, int end, double point) {
        int lastSlot = Math.min(firstSlot + GROUP, end) - 1;
        int chosen = firstSlot;
        double left = point;
        for (int slot = firstSlot; slot < lastSlot; slot++) {
            left -= graph.weight(steps[slot] >> 1);
            chosen += (int) (~Double.doubleToRawLongBits(left) >>> 63);
        }
        return steps[chosen];
    }

    private void countSteps() {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            ends[graph.source(edge)]++;
            ends[graph.target(edge)]++;
        }
    }

    private void file(int from, int to) {
        for (int edge = from; edge < to; edge++) {
            add(ends[graph.source(edge)]++, 2 * edge, graph.weight(edge));
            add(ends[graph.target(edge)]++, 2 * edge + 1, graph.weight(edge));
        }
    }

    private void add(int slot, int step, double weight) {
        steps[slot] = step;
        sums[slot / GROUP] += weight;
    }
}
