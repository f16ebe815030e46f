package io.github.copse.format;

import org.jspecify.annotations.Nullable;

/**
 * Receives what a {@link GraphFormat} finds. Character sequences are read during the call, so they may be reused.
 * Methods throw {@link io.github.copse.error.InvalidInputException} for a bad weight, and {@link
 * io.github.copse.error.LimitExceededException} when the graph outgrows a limit.
 *
 * <p>Formats call it and only Copse implements it, so a later release may add methods.
 */
public interface GraphSink {
    /** Says, before the first record, how the records are laid out. Without it they are a list of edges. */
    void structure(Structure structure);

    /** Declares a vertex, once. It then exists even if no record names it. */
    void vertex(CharSequence name);

    /** Declares the vertices named {@code first} to {@code first + count - 1}. It may be called once. */
    void numberedVertices(int first, long count);

    /** Gives a vertex a label. Labels replace the names if every vertex has a different one. */
    void label(CharSequence name, String label);

    /** Says that vertices have an attribute of this name, and tells whether its values are wanted. */
    default boolean offerAttribute(String attribute) {
        return false;
    }

    /** Gives a vertex's value of an attribute, as written. One that is not wanted is dropped. */
    default void attribute(CharSequence name, String attribute, String value) {}

    /** Gives, before the first record, the name of the column or attribute of weights, which may say what they are. */
    default void weightsAreCalled(String field) {}

    /** Adds the next record. The weight is a number as written, with a decimal point, or null if there is none. */
    void add(CharSequence source, CharSequence target, @Nullable CharSequence weight, Direction direction, long line);

    /** Adds the next record, between vertices whose names are these numbers, which are not negative. */
    void add(int source, int target, @Nullable CharSequence weight, Direction direction, long line);

    /** Tells the user, in one line, of a choice that changes the answer and of the {@link ReadOption} that undoes it. */
    void note(String note);

    /** Adds a line to the description of how the file was read, such as {@code weight: column 3}. */
    void describe(String aspect, String value);

    /** What the file says about a record's direction. */
    enum Direction {
        /** It is an edge, and a reversed copy is a parallel edge. */
        UNDIRECTED,
        /** It is an arc. */
        DIRECTED,
        /** The file does not say. It counts as an arc if some pair of vertices occurs in both orders. */
        UNSTATED
    }

    /** Layouts with rules of their own. */
    enum Structure {
        /** Records are rows of a table, where a whole number may be spelled {@code 1.0e+01}. */
        TABLE,
        /** Every edge is listed under both of its ends. */
        ADJACENCY_LISTS,
        /** Records are the stored entries of a matrix, which may be a Laplacian. */
        SPARSE_MATRIX,
        /** Like {@link #SPARSE_MATRIX}, but an entry stands for its mirror image too. */
        SPARSE_SYMMETRIC_MATRIX,
        /** Every cell of a matrix, or of its lower half, is reported, and a zero is no record. */
        DENSE_MATRIX
    }
}
