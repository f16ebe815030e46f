package io.github.copse.error;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A map cannot be cut as asked, or a starting plan breaks the rules. A vertex or a part may be at fault. */
public final class ImpossiblePartitionException extends CopseException {
    private static final long serialVersionUID = 1L;
    private static final Pattern BLANK = Pattern.compile("\\{(vertex|part)}");

    private final String template;
    private final int vertex;
    private final int part;

    /**
     * Takes one line in which <code>{vertex}</code> and <code>{part}</code> stand for those at fault, and their
     * numbers, or -1 for none.
     */
    public ImpossiblePartitionException(String template, int vertex, int part, Remedy... remedies) {
        super(fill(template, vertex, part, String::valueOf, String::valueOf), null, remedies);
        this.template = template;
        this.vertex = vertex;
        this.part = part;
    }

    /** Returns the vertex at fault, if there is one. */
    public OptionalInt vertex() {
        return vertex < 0 ? OptionalInt.empty() : OptionalInt.of(vertex);
    }

    /** Returns the starting plan's part that is at fault, if there is one. */
    public OptionalInt part() {
        return part < 0 ? OptionalInt.empty() : OptionalInt.of(part);
    }

    /** Returns the same refusal with the caller's own names for vertices and parts in its message. */
    public ImpossiblePartitionException named(IntFunction<String> vertexNames, IntFunction<String> partNames) {
        return new ImpossiblePartitionException(this, fill(template, vertex, part, vertexNames, partNames));
    }

    private ImpossiblePartitionException(ImpossiblePartitionException original, String problem) {
        super(problem, original, original.remedies().toArray(Remedy[]::new));
        template = original.template;
        vertex = original.vertex;
        part = original.part;
    }

    private static String fill(
            String template, int vertex, int part, IntFunction<String> vertexNames, IntFunction<String> partNames) {
        return BLANK.matcher(template)
                .replaceAll(blank -> Matcher.quoteReplacement(
                        blank.group(1).equals("vertex")
                                ? "vertex " + vertexNames.apply(vertex)
                                : "part " + partNames.apply(part)));
    }
}
