package io.github.copse;

/** The chain that moves from one plan to the next. Both merge two adjacent parts and cut a random tree of the union. */
public enum PartitionMethod {
    /**
     * Forest ReCom (Autry, Carter, Herschlag, Hunter and Mattingly, arXiv:1911.01503). In the long run, a plan that the
     * chain can reach is as likely as the product of its parts' weighted tree counts.
     */
    FOREST,

    /** Plain ReCom, which takes every balanced cut that it finds. Its law is not known. */
    RECOM
}
