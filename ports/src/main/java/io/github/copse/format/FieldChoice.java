package io.github.copse.format;

import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file's columns or attributes. Null leaves the choice to the format.
 *
 * @param source holds each edge's first end
 * @param target holds each edge's second end
 * @param weight holds each edge's weight
 * @param unweighted whether weights are to be ignored, so that a missing one is no error
 * @param separator stands between a table's cells; a space stands for any run of spaces and tabs
 * @param header whether a table's first row names its columns
 */
public record FieldChoice(
        @Nullable String source,
        @Nullable String target,
        @Nullable String weight,
        boolean unweighted,
        @Nullable Character separator,
        @Nullable Boolean header) {

    /** Leaves the separator and the header to the format. */
    public FieldChoice(@Nullable String source, @Nullable String target, @Nullable String weight, boolean unweighted) {
        this(source, target, weight, unweighted, null, null);
    }
}
