package io.github.copse.internal.factor;

import java.util.Arrays;

/**
 * Answers "do this vertex's arrows lead to that one?" without following them through the whole tree. For each vertex of
 * the current front it keeps the next vertex of that front on its way to the root. The fronts of the ancestors wait on
 * a stack.
 */
final class FrontPaths {
    /** The path reaches the root without meeting the front again. */
    private static final int LEAVES = -1;
    /** Set on a step whose arrow was turned since its front was entered. The rest of a step is a slot. */
    private static final int TURNED = 1;

    private final FactorShape shape;
    private final Fronts fronts;
    private final int[] frameStarts;
    private final int[] steps;
    /** While a child is entered, the slot in it of each of the parent's slots, else 0. */
    private final int[] childSlots;

    private final int[] visits;
    private int visit;
    private int node;
    private int frame;

    FrontPaths(UndoTables tables) {
        shape = tables.factor.shape;
        fronts = tables.factor.fronts;
        frameStarts = tables.frameStarts;
        steps = new int[tables.stackSize];
        childSlots = new int[tables.widestFront];
        visits = new int[tables.widestFront];
        node = shape.top();
        Arrays.fill(steps, 0, shape.frontSize(node), LEAVES << 1);
    }

    /** Moves on to the next supernode in falling order. */
    void enter(int next) {
        while (node != shape.parent(next)) {
            leave();
        }
        int parentFrame = frame;
        node = next;
        frame = frameStarts[next];
        int firstRow = fronts.rowStart(next);
        int lastRow = fronts.rowStart(next + 1);
        int shift = shape.pivotCount(next) - firstRow;
        for (int row = firstRow; row < lastRow; row++) {
            childSlots[fronts.parentSlot(row)] = row + shift;
        }
        for (int row = firstRow; row < lastRow; row++) {
            steps[frame + row + shift] = nextInChild(parentFrame, fronts.parentSlot(row)) << 1;
        }
        for (int row = firstRow; row < lastRow; row++) {
            childSlots[fronts.parentSlot(row)] = 0;
        }
    }

    void point(int slot, int target) {
        steps[frame + slot] = target << 1 | TURNED;
    }

    void makeRoot(int slot) {
        point(slot, LEAVES);
    }

    /** Every step leads to a later slot than the pivot being restored, or to the pivot itself. */
    boolean leadsTo(int slot, int pivot) {
        int current = slot;
        while (current > pivot) {
            current = steps[frame + current] >> 1;
        }
        return current == pivot;
    }

    /** Starts a round of {@link #leadsToRemembering}, which in all takes time linear in the front. */
    void forget() {
        visit += 2;
    }

    boolean leadsToRemembering(int slot, int pivot) {
        int end = slot;
        while (end > pivot && visits[end] < visit) {
            end = steps[frame + end] >> 1;
        }
        boolean leads = end > pivot ? visits[end] > visit : end == pivot;
        for (int current = slot; current != end; current = steps[frame + current] >> 1) {
            visits[current] = leads ? visit + 1 : visit;
        }
        return leads;
    }

    private int nextInChild(int parentFrame, int slot) {
        int current = steps[parentFrame + slot] >> 1;
        while (current != LEAVES && childSlots[current] == 0) {
            current = steps[parentFrame + current] >> 1;
        }
        return current == LEAVES ? LEAVES : childSlots[current];
    }

    /** Only a turned arrow changes a path of the parent's front: it now passes through this subtree to another row. */
    private void leave() {
        int pivots = shape.pivotCount(node);
        int shift = fronts.rowStart(node) - pivots;
        int size = shape.frontSize(node);
        node = shape.parent(node);
        int parentFrame = frameStarts[node];
        for (int slot = pivots; slot < size; slot++) {
            if ((steps[frame + slot] & TURNED) != 0) {
                int exit = steps[frame + slot] >> 1;
                while (exit < pivots) {
                    exit = steps[frame + exit] >> 1;
                }
                steps[parentFrame + fronts.parentSlot(slot + shift)] = fronts.parentSlot(exit + shift) << 1 | TURNED;
            }
        }
        frame = parentFrame;
    }
}
