package io.github.copse.linalg.jvm;

/**
 * A library's arithmetic for one solve, on one thread. A vector holds a few right-hand sides, called lanes; in an
 * array, position {@code p} of a lane is at {@code p * lanes + lane}.
 *
 * @param <V> the library's vector
 */
public interface LaplacianAlgebra<V> extends AutoCloseable {
    /** Returns a vector of zeros, which lives until {@link #close}. */
    V zeros();

    void write(double[] from, V to);

    void read(V from, double[] to);

    /** Returns each lane's sum of squares. */
    double[] squaredNorms(V vector);

    /** Adds to each lane of {@code sum} that lane of {@code vector} times its factor. */
    void addScaled(V sum, double[] factors, V vector);

    /**
     * Sets {@code product} to L·x, and returns each lane's xᵀ·L·x. Both are summed from the edges' potential drops: a
     * degree times a potential would drown the light edges.
     */
    double[] multiply(V x, V product);

    @Override
    default void close() {}
}
