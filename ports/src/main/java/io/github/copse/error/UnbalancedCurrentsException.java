package io.github.copse.error;

/** More current enters a connected component than leaves it, or less, so no flow exists. */
public final class UnbalancedCurrentsException extends CopseException {
    private static final long serialVersionUID = 1L;

    private final int vertex;
    private final double sum;

    /** Takes one vertex or cell of the component, and the sum of the component's currents. */
    public UnbalancedCurrentsException(int vertex, double sum) {
        super("the currents must sum to zero on every component, but sum to " + sum + " on that of " + vertex, null);
        this.vertex = vertex;
        this.sum = sum;
    }

    /** Returns one vertex of the component, or for a landscape one cell. */
    public int vertex() {
        return vertex;
    }

    /** Returns the sum of the component's currents. */
    public double sum() {
        return sum;
    }
}
