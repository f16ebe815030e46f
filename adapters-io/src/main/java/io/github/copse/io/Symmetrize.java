package io.github.copse.io;

/** How the conductances from u to v and from v to u become one edge. A direction that has no arc counts as 0. */
public enum Symmetrize {
    /** Their sum. */
    SUM,
    /** Half their sum. */
    MEAN,
    /** The larger. */
    MAX,
    /** The smaller, so only pairs that are joined both ways remain. */
    MIN,
    /** An arc and its mirror image of equal weight are one edge. Every other arc stays an edge of its own. */
    MIRROR
}
