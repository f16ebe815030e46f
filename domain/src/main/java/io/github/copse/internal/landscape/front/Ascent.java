package io.github.copse.internal.landscape.front;

import org.jspecify.annotations.Nullable;

/** A planned elimination of all but some kept vertices. Each result has those for its border, in their order. */
public interface Ascent {
    /** Eliminates and retains nothing, unless the heap cannot hold that, or later the result and {@code moreBytes}. */
    Front reduce(double moreBytes);

    /** Like {@link #reduce}, but readies the tree for a {@link Descent}, so {@code moreBytes} come on top of it. */
    Front retain(@Nullable Drive drive, double moreBytes);

    /** The most slots in the fronts on one path down the tree. */
    long deepestPath();
}
