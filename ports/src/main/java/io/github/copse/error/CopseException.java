package io.github.copse.error;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request that Copse cannot serve. The subclass says why, and {@link #remedies} say what would help. */
public abstract class CopseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final List<Remedy> remedies;

    CopseException(String problem, @Nullable Throwable cause, Remedy... remedies) {
        super(worded(problem, List.of(remedies), Remedy::advice), cause);
        this.problem = problem;
        this.remedies = List.of(remedies);
    }

    /** Returns the message without its remedies. */
    public String problem() {
        return problem;
    }

    /** Returns the ways round the problem, any one of which may serve. There may be none. */
    public List<Remedy> remedies() {
        return remedies;
    }

    /** Returns the message with the caller's own words for each remedy. */
    public String message(Function<Remedy, String> wording) {
        return worded(problem, remedies, wording);
    }

    private static String worded(String problem, List<Remedy> remedies, Function<Remedy, String> wording) {
        return remedies.isEmpty()
                ? problem
                : remedies.stream().map(wording).collect(Collectors.joining(", or ", problem + "; ", ""));
    }
}
