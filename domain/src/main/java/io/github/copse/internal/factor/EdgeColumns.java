package io.github.copse.internal.factor;

import io.github.copse.graph.Graph;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;

/** A graph's edges, each filed under the position of its earlier end, in rising position of the later one. */
final class EdgeColumns {
    private final int[] starts;
    /** The later end's position in the high half, and the edge's number in the low half. */
    private final long[] entries;

    EdgeColumns(FactorShape shape, Graph graph) {
        int n = shape.vertexCount();
        starts = new int[n + 1];
        entries = new long[graph.edgeCount()];
        count(shape, graph);
        for (int position = 0; position < n; position++) {
            starts[position + 1] += starts[position];
        }
        file(shape, graph);
        for (int position = 0; position < n; position++) {
            Cancellation.check();
            sort(starts[position], starts[position + 1]);
        }
    }

    /** The first entry of a position. They end where those of the next position start. */
    int start(int position) {
        return starts[position];
    }

    int laterEnd(int entry) {
        return (int) (entries[entry] >>> Integer.SIZE);
    }

    int edge(int entry) {
        return (int) entries[entry];
    }

    /** The first entry of {@code position} whose later end is at least {@code later}. */
    int seek(int position, int later) {
        int low = starts[position];
        int high = starts[position + 1];
        while (high - low > 4) {
            int middle = (low + high) >>> 1;
            if (laterEnd(middle) < later) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        while (low < high && laterEnd(low) < later) {
            low++;
        }
        return low;
    }

    private void count(FactorShape shape, Graph graph) {
        for (int edge = 0; edge < entries.length; edge++) {
            Cancellation.check();
            starts[Math.min(shape.positionOf(graph.source(edge)), shape.positionOf(graph.target(edge)))]++;
        }
    }

    private void file(FactorShape shape, Graph graph) {
        for (int edge = entries.length - 1; edge >= 0; edge--) {
            Cancellation.check();
            int u = shape.positionOf(graph.source(edge));
            int v = shape.positionOf(graph.target(edge));
            entries[--starts[Math.min(u, v)]] = (long) Math.max(u, v) << Integer.SIZE | edge;
        }
    }

    private void sort(int from, int to) {
        for (int entry = from + 1; entry < to; entry++) {
            if (entries[entry] < entries[entry - 1]) {
                Arrays.sort(entries, from, to);
                return;
            }
        }
    }
}
