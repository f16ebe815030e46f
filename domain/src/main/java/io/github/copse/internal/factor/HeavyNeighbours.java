package io.github.copse.internal.factor;

import io.github.copse.internal.base.Workers;
import io.github.copse.spi.Cancellation;

/**
 * Each pivot's few largest shares, largest first. They hold most of its weight, so that drawing a neighbour seldom has
 * to read the others, its <em>light</em> ones.
 */
final class HeavyNeighbours {
    static final int COUNT = 4;

    // A pivot's record: its heavy shares, then these two.
    private static final int CUTOFF = COUNT;
    private static final int LIGHT_SUM = COUNT + 1;
    private static final int RECORD = COUNT + 2;
    private static final int NODES_PER_TASK = 4096;

    private final double[] records;
    private final int[] slots;

    HeavyNeighbours(FactorShape shape, Panels panels, Workers workers) {
        records = new double[Math.multiplyExact(RECORD, shape.eliminatedCount())];
        slots = new int[COUNT * shape.eliminatedCount()];
        workers.forEach((shape.top() + NODES_PER_TASK - 1) / NODES_PER_TASK, task -> {
            for (int node = task * NODES_PER_TASK; node < Math.min(shape.top(), (task + 1) * NODES_PER_TASK); node++) {
                index(shape, panels, node);
            }
        });
    }

    /** The share of a given rank, or 0 if the pivot has fewer heavy neighbours. */
    double share(int position, int rank) {
        return records[RECORD * position + rank];
    }

    int slot(int position, int rank) {
        return slots[COUNT * position + rank];
    }

    /** The shares up to this one are the light ones. */
    double cutoff(int position) {
        return records[RECORD * position + CUTOFF];
    }

    double lightSum(int position) {
        return records[RECORD * position + LIGHT_SUM];
    }

    private void index(FactorShape shape, Panels panels, int node) {
        int pivots = shape.pivotCount(node);
        int first = shape.firstPivot(node);
        int from = panels.index(node, pivots, 1);
        for (int slot = 1; slot < shape.frontSize(node); slot++) {
            Cancellation.check();
            int count = Math.min(slot, pivots);
            for (int pivot = 0; pivot < count; pivot++) {
                offer(first + pivot, slot, panels.shares[from + pivot]);
            }
            from += count;
        }
        for (int position = first; position < first + pivots; position++) {
            demoteTies(position);
        }
    }

    private void offer(int position, int slot, double share) {
        int record = RECORD * position;
        double light = share;
        if (share > records[record + COUNT - 1]) {
            light = records[record + COUNT - 1];
            int rank = COUNT - 1;
            for (; rank > 0 && share > records[record + rank - 1]; rank--) {
                records[record + rank] = records[record + rank - 1];
                slots[COUNT * position + rank] = slots[COUNT * position + rank - 1];
            }
            records[record + rank] = share;
            slots[COUNT * position + rank] = slot;
        }
        records[record + LIGHT_SUM] += light;
        if (light > records[record + CUTOFF]) {
            records[record + CUTOFF] = light;
        }
    }

    /** A share's value alone must tell whether it is light. */
    private void demoteTies(int position) {
        int record = RECORD * position;
        for (int rank = COUNT - 1; rank >= 0 && records[record + rank] <= records[record + CUTOFF]; rank--) {
            records[record + LIGHT_SUM] += records[record + rank];
            records[record + rank] = 0;
        }
    }
}
