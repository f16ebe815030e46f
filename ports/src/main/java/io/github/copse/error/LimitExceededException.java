package io.github.copse.error;

/** The work would pass a limit of size, weight range, time or memory. The message names it and the way out. */
public final class LimitExceededException extends CopseException {
    private static final long serialVersionUID = 1L;

    /** Takes a message of one line. */
    public LimitExceededException(String message) {
        super(message, null);
    }

    /** Takes one line that names the limit, and the ways round it. */
    public LimitExceededException(String problem, Remedy... remedies) {
        super(problem, null, remedies);
    }
}
