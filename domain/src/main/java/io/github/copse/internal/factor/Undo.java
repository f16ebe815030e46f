package io.github.copse.internal.factor;

import io.github.copse.spi.Cancellation;
import java.util.random.RandomGenerator;

/**
 * Draws one tree by undoing the eliminations in reverse. A tree is one arrow a vertex, pointing towards the root. Given
 * a tree of the graph after pivot {@code f} was eliminated, two steps give one of the graph before:
 *
 * <ol>
 *   <li>each arrow whose weight came from {@code f} turns to point at {@code f};
 *   <li>{@code f} points at a neighbour, by weight, among those whose arrows do not lead to {@code f}.
 * </ol>
 *
 * <p>The matrix-tree determinant is linear in each row, so the first step gives the other arrows their exact joint law,
 * and the second is the conditional law of the last one.
 */
final class Undo {
    private static final int NONE = -1;
    /** After so many light neighbours that lead back, it is cheaper to sort out the whole front. */
    private static final int LIGHT_REJECTIONS = 3;

    private static final int NODES_BETWEEN_CHECKS = 1024;
    private static final int FETCHED_ENTRIES = 1 << 15;

    private final FactorShape shape;
    private final Panels panels;
    private final HeavyNeighbours heavy;
    private final RandomGenerator random;
    private final FrontPaths paths;
    private final Origins origins;
    private int fetchedFrom = Integer.MAX_VALUE;

    @SuppressWarnings("UnusedVariable") // Without somewhere to go, the reads would be optimised away.
    private double fetchedSum;

    Undo(UndoTables tables, RandomGenerator random) {
        shape = tables.factor.shape;
        panels = tables.factor.panels;
        heavy = tables.heavy;
        this.random = random;
        paths = new FrontPaths(tables);
        origins = new Origins(tables, random);
    }

    /** Gives one arrow of a tree on the kept vertices, which are counted from 0. Call it before {@link #finish}. */
    void pointKept(int tail, int head, double weight) {
        paths.point(tail, head);
        origins.placeKept(shape.eliminatedCount() + tail, shape.eliminatedCount() + head, weight);
    }

    /** Restores every pivot, and returns the tree's input edges. */
    int[] finish() {
        for (int node = shape.top() - 1; node >= 0; node--) {
            if (node % NODES_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            fetchAhead(node);
            paths.enter(node);
            for (int pivot = shape.pivotCount(node) - 1; pivot >= 0; pivot--) {
                restore(node, pivot);
            }
        }
        return origins.tree();
    }

    /** A small subtree's shares will be read here and there. Reading them once in order has the memory fetch them together. */
    private void fetchAhead(int node) {
        if (node < fetchedFrom && panels.entriesOf(shape.subtreeStart(node), node + 1) <= FETCHED_ENTRIES) {
            fetchedFrom = shape.subtreeStart(node);
            fetchedSum += panels.sumOnePerCacheLine(fetchedFrom, node + 1);
        }
    }

    private void restore(int node, int pivot) {
        int position = shape.firstPivot(node) + pivot;
        if (panels.rootDegrees[position] == 0) {
            paths.makeRoot(pivot);
            return;
        }
        int arrow = origins.firstInBucket(position);
        boolean anyLeadsBack = arrow != Origins.NONE;
        while (arrow != Origins.NONE) {
            int next = origins.nextInBucket(arrow);
            int tail = origins.tailSlot(arrow);
            paths.point(tail, pivot);
            origins.place(arrow, node, pivot, tail);
            arrow = next;
        }
        int head = chooseNeighbour(node, pivot, position, anyLeadsBack);
        paths.point(pivot, head);
        origins.place(position, node, pivot, head);
    }

    /** Rejection sampling, in which a heavy neighbour once rejected is not proposed again. */
    private int chooseNeighbour(int node, int pivot, int position, boolean anyLeadsBack) {
        int rejectedRanks = 0;
        int lightRejections = 0;
        while (lightRejections < LIGHT_REJECTIONS) {
            double point = random.nextDouble() * proposedWeight(position, rejectedRanks);
            int rank = 0;
            for (int passed = 0; passed < HeavyNeighbours.COUNT; passed++) {
                point -= proposedShare(position, passed, rejectedRanks);
                rank += (int) (~Double.doubleToRawLongBits(point) >>> 63); // Counts without a branch to mispredict.
            }
            boolean isHeavy = rank < HeavyNeighbours.COUNT;
            int slot = isHeavy ? heavy.slot(position, rank) : lightNeighbourAt(node, pivot, position, point);
            if (slot != NONE && !(anyLeadsBack && paths.leadsTo(slot, pivot))) {
                return slot;
            }
            if (isHeavy) {
                rejectedRanks |= 1 << rank;
            } else {
                lightRejections++;
            }
        }
        return chooseAmongAllowed(node, pivot);
    }

    private double proposedWeight(int position, int rejectedRanks) {
        double total = heavy.lightSum(position);
        for (int rank = 0; rank < HeavyNeighbours.COUNT; rank++) {
            total += proposedShare(position, rank, rejectedRanks);
        }
        return total;
    }

    private double proposedShare(int position, int rank, int rejectedRanks) {
        return heavy.share(position, rank) * (~rejectedRanks >> rank & 1);
    }

    /** Returns {@link #NONE} if rounding puts the point beyond the last share. */
    private int lightNeighbourAt(int node, int pivot, int position, double point) {
        int pivots = shape.pivotCount(node);
        int size = shape.frontSize(node);
        double cutoff = heavy.cutoff(position);
        double left = point;
        int at = panels.index(node, pivots, pivot + 1) + pivot;
        for (int slot = pivot + 1; slot < size; at += Math.min(slot, pivots), slot++) {
            double share = panels.shares[at];
            left -= share <= cutoff ? share : 0;
            if (left < 0) {
                return slot;
            }
        }
        return NONE;
    }

    /** Some neighbour is always allowed: the head that one of the turned arrows had before. */
    private int chooseAmongAllowed(int node, int pivot) {
        int size = shape.frontSize(node);
        paths.forget();
        double total = 0;
        for (int slot = pivot + 1; slot < size; slot++) {
            total += allowedShare(node, pivot, slot);
        }
        double left = random.nextDouble() * total;
        int chosen = NONE;
        for (int slot = pivot + 1; slot < size && left >= 0; slot++) {
            double share = allowedShare(node, pivot, slot);
            if (share > 0) {
                chosen = slot;
                left -= share;
            }
        }
        return chosen;
    }

    private double allowedShare(int node, int pivot, int slot) {
        double share = panels.shares[panels.index(node, shape.pivotCount(node), slot) + pivot];
        return share > 0 && !paths.leadsToRemembering(slot, pivot) ? share : 0;
    }
}
