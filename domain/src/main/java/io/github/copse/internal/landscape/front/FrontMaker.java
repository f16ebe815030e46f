package io.github.copse.internal.landscape.front;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.error.UnbalancedCurrentsException;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.factor.DenseElimination;
import io.github.copse.spi.Block;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes fronts on one thread: {@link #open} one, add its edges, {@link #absorb} its children, and {@link #close} it. */
public final class FrontMaker {
    /** The square of this is the longest array. */
    private static final int WIDEST = 46_340;

    private final Resources resources;
    private final @Nullable Drive drive;
    private final boolean retains;
    private final BoundedPool pool;

    /** Its fronts keep only the graphs on their borders. It passes on the drive's currents, if there is one. */
    public FrontMaker(Resources resources, @Nullable Drive drive) {
        this(resources, drive, false, new BoundedPool());
    }

    private FrontMaker(Resources resources, @Nullable Drive drive, boolean retains, BoundedPool pool) {
        this.resources = resources;
        this.drive = drive;
        this.retains = retains;
        this.pool = pool;
    }

    /** Refuses a front that no heap could hold. */
    public static void requireAddressable(int frontSize) {
        if (frontSize > WIDEST) {
            throw new LimitExceededException(
                    "this needs a dense matrix of " + frontSize + " vertices, and the limit is " + WIDEST,
                    Remedy.FEWER_SITES,
                    Remedy.SMALLER_GRAPH);
        }
    }

    /** Returns one for the same thread, whose fronts keep, or do not keep, all that the way down needs. */
    public FrontMaker retaining(boolean wanted) {
        return wanted == retains ? this : new FrontMaker(resources, drive, wanted, pool);
    }

    public FrontMaker forAnotherThread() {
        return new FrontMaker(resources, drive, retains, new BoundedPool());
    }

    /** Starts a front with no weights, which will take at most {@code maxEdges} of the input's edges. */
    public Front open(int[] vertices, int pivots, int maxEdges) {
        Front front = new Front(vertices, pivots);
        front.panel = retains ? new double[pivots * front.size()] : pool.takeCleared(pivots * front.size());
        front.rest = pool.takeCleared(front.borderSize() * front.borderSize());
        front.degrees = new double[pivots];
        if (retains && maxEdges > 0) {
            front.edges = new FrontEdges(maxEdges);
        }
        if (drive != null) {
            double[] currents = drive.currents();
            double[] injected = new double[pivots];
            Arrays.setAll(injected, pivot -> currents[vertices[pivot]]);
            front.inject(injected, 1);
        }
        return front;
    }

    /** Moves a child's border into a front, where its vertex {@code i} has {@code slots[i]}. */
    public void absorb(Front front, Front child, int[] slots) {
        front.addBorderOf(child, slots);
        release(child);
        if (drive != null) {
            for (int i = 0; i < slots.length; i++) {
                front.inflow[slots[i]] += child.inflow[child.pivots + i];
            }
        }
        if (retains) {
            child.slotsInParent = slots;
            front.children.add(child);
        }
    }

    /** Eliminates the pivots, and returns the front. */
    public Front close(Front front) {
        int border = front.borderSize();
        DenseElimination.eliminate(
                new Block(front.panel, 0, front.pivots, front.size(), front.size()),
                new Block(front.rest, 0, border, border, border),
                front.degrees,
                resources.kernel(),
                resources.workers());
        if (drive != null) {
            front.passInflowOn(1);
            requireBalance(front, drive);
        }
        if (!retains) {
            pool.giveBack(front.panel);
            front.panel = Front.RELEASED;
        }
        return front;
    }

    /** Reduces a front's border further, to the vertices at these rising indices in it. The front stays whole. */
    public Front narrow(Front front, int[] keptIndices) {
        int size = front.borderSize();
        int pivots = size - keptIndices.length;
        int[] vertices = new int[size];
        int[] slots = new int[size];
        for (int index = 0, kept = 0; index < size; index++) {
            boolean stays = kept < keptIndices.length && keptIndices[kept] == index;
            slots[index] = stays ? pivots + kept++ : index - kept;
            vertices[slots[index]] = front.borderVertex(index);
        }
        Front narrower = open(vertices, pivots, 0);
        narrower.addBorderOf(front, slots);
        return close(narrower);
    }

    /** Gives up the graph on a front's border. */
    public void release(Front front) {
        pool.giveBack(front.rest);
        front.rest = Front.RELEASED;
    }

    /** The last vertex of a component has no neighbour left, and has been passed the sum of all its currents. */
    private static void requireBalance(Front front, Drive drive) {
        for (int pivot = 0; pivot < front.pivots; pivot++) {
            if (front.degrees[pivot] == 0 && Math.abs(front.inflow[pivot]) > Descent.TOLERANCE * drive.total()) {
                throw new UnbalancedCurrentsException(front.vertices[pivot], front.inflow[pivot]);
            }
        }
    }
}
