package io.github.copse.internal.landscape.front;

import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A dense graph on a few vertices, of which the first, the <em>pivots</em>, are eliminated. The others are its
 * <em>border</em>, and a vertex's place in the list is its <em>slot</em>. A {@link FrontMaker} gives it its numbers.
 *
 * <p>The weights lie above the diagonals of two row-major arrays: {@code panel} has a row for each pivot and a column
 * for each slot, and {@code rest} is the border's square. Elimination leaves {@code w(f,x)/√d(f)} in the panel, and the
 * Schur complement in the rest.
 */
public final class Front {
    static final double[] RELEASED = {};

    final int[] vertices;
    final int pivots;
    double[] panel = RELEASED;
    double[] rest = RELEASED;
    double[] degrees = RELEASED;

    /** What is injected at each pivot, with a value for each column of the drive. Empty if nothing is. */
    double[] injected = RELEASED;

    /** The same for each slot, with all that earlier pivots have passed on to it. */
    double[] inflow = RELEASED;

    // The other fields serve only the way down.
    final List<Front> children = new ArrayList<>(0);
    int[] slotsInParent = {};

    @Nullable
    FrontEdges edges;

    @Nullable
    Supplier<Front> again;

    boolean forks;
    long steps;

    Front(int[] vertices, int pivots) {
        this.vertices = vertices;
        this.pivots = pivots;
    }

    public int size() {
        return vertices.length;
    }

    public int borderSize() {
        return vertices.length - pivots;
    }

    public int borderVertex(int index) {
        return vertices[pivots + index];
    }

    /** The weight between two different vertices of the border, by their indices in it. */
    public double borderWeight(int first, int second) {
        return rest[Math.min(first, second) * borderSize() + Math.max(first, second)];
    }

    /** Adds an edge of the input, between two slots. Its current will be reported under {@code id}. */
    public void addEdge(int source, int target, double weight, int id) {
        addWeight(source, target, weight);
        if (edges != null) {
            edges.add(source, target, weight, id);
        }
    }

    /** Adds to the weight between two different slots. */
    public void addWeight(int first, int second, double weight) {
        int lower = Math.min(first, second);
        (lower < pivots ? panel : rest)[rowStart(lower) + Math.max(first, second)] += weight;
    }

    /** Says how to make this front and all below it once more, since they were not retained. */
    public void remakeBy(Supplier<Front> remaking) {
        again = remaking;
    }

    /** Lets the way down take this front's children on different threads. */
    public void allowForks() {
        forks = true;
    }

    /** Says how much progress the way down has made when it is done with this front. */
    public void countAs(long progressSteps) {
        steps = progressSteps;
    }

    /** Adds the graph on another front's border, whose vertex {@code i} has {@code slots[i]} here. */
    void addBorderOf(Front other, int[] slots) {
        double[] source = other.rest;
        int count = slots.length;
        // From this index on the slots rise, so each of those rows lands in one row here.
        int rising = count - 1;
        while (rising > 0 && slots[rising - 1] < slots[rising]) {
            rising--;
        }
        for (int i = 0; i < count - 1; i++) {
            int slot = slots[i];
            double[] target = slot < pivots ? panel : rest;
            if (i >= rising) {
                scatter(source, i * count, slots, i + 1, target, rowStart(slot));
            } else {
                for (int j = i + 1; j < count; j++) {
                    addWeight(slot, slots[j], source[i * count + j]);
                }
            }
            if (i % 256 == 255) {
                Cancellation.check();
            }
        }
    }

    /** Sets what is injected at the pivots, and forgets any earlier inflow. */
    void inject(double[] atPivots, int columns) {
        injected = atPivots;
        inflow = Arrays.copyOf(atPivots, size() * columns);
    }

    /** Shares out each pivot's inflow among its later neighbours, in proportion to their weights. */
    void passInflowOn(int columns) {
        for (int pivot = 0; pivot < pivots; pivot++) {
            Cancellation.check();
            for (int column = 0; column < columns; column++) {
                double current = inflow[pivot * columns + column];
                if (current != 0 && degrees[pivot] > 0) {
                    double perShare = current / Math.sqrt(degrees[pivot]);
                    for (int slot = pivot + 1; slot < size(); slot++) {
                        inflow[slot * columns + column] += perShare * panel[pivot * size() + slot];
                    }
                }
            }
        }
    }

    /** Where slot 0 would be in this slot's row. */
    private int rowStart(int slot) {
        return slot < pivots ? slot * size() : (slot - pivots) * borderSize() - pivots;
    }

    private static void scatter(double[] source, int sourceRow, int[] slots, int from, double[] target, int targetRow) {
        for (int j = from; j < slots.length; j++) {
            target[targetRow + slots[j]] += source[sourceRow + j];
        }
    }
}
