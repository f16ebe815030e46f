package io.github.copse;

/** How trees are drawn. Every method draws from exactly the same law; they differ in cost. */
public enum SamplingMethod {
    /** The cheapest mix of walking, eliminating and bridging clusters, chosen from the graph alone. */
    AUTO,
    /** Wilson's loop-erased walks: a mean hitting time for each tree, so refused where the weights would trap a walk. */
    WILSON,
    /** One sparse factorisation, undone for each tree in about linear time, whatever the weights. */
    ELIMINATION,
    /** The Schur-complement recursion of Durfee, Kyng, Peebles, Rao and Sachdeva: up to cubic time for each tree. */
    RECURSION
}
