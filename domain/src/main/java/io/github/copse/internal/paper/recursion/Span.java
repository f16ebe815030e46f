package io.github.copse.internal.paper.recursion;

/** The vertices {@code from..to-1}. */
record Span(int from, int to) {

    /** Returns half 0, which takes any odd vertex, or half 1. */
    Span half(int which) {
        int middle = (from + to + 1) >>> 1;
        return new Span(which == 0 ? from : middle, which == 0 ? middle : to);
    }

    int size() {
        return to - from;
    }

    boolean contains(int vertex) {
        return from <= vertex && vertex < to;
    }
}
