package io.github.copse.linalg.jvm;

/**
 * A library's arithmetic for one solve, on one thread. A vector holds a few right-hand sides, called lanes, with one
 * value a vertex each. In an array, a lane's value at vertex {@code v} is at {@code v * lanes + lane}.
 *
 * @param <V> the library's vector
 */
public interface LaplacianAlgebra<V> extends AutoCloseable {
    /** Returns a new vector of zeros, which lives until {@link #close}. */
    V zeros();

    /** Copies an array into a vector. The array may change afterwards. */
    void write(double[] from, V to);

    /** Copies a vector into an array. */
    void read(V from, double[] to);

    /** Returns each lane's sum of squares. */
    double[] squaredNorms(V vector);

    /** Adds to each lane of {@code sum} that lane of {@code vector} times its factor. */
    void addScaled(V sum, double[] factors, V vector);

    /**
     * Sets {@code product} to L·x, and returns each lane's xᵀ·L·x. Both must be summed from the drops in potential
     * across the edges: a degree times a potential would drown the light edges.
     */
    double[] multiply(V x, V product);

    /** Frees the vectors. The default does nothing. */
    @Override
    default void close() {}
}
