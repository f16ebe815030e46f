package io.github.copse.error;

/** An iterative method missed its tolerance, so there is no result. */
public final class ConvergenceException extends CopseException {
    private static final long serialVersionUID = 1L;

    /** Takes a message of one line. */
    public ConvergenceException(String message) {
        super(message, null);
    }

    /** Takes one line that says what was missed, and the ways round it. */
    public ConvergenceException(String problem, Remedy... remedies) {
        super(problem, null, remedies);
    }
}
