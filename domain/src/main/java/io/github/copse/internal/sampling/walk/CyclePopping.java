package io.github.copse.internal.sampling.walk;

import io.github.copse.spi.Cancellation;
import java.util.random.RandomGenerator;

/**
 * One run of Wilson's algorithm, in the form in which he proved it. Every vertex but the roots draws an arrow, and
 * whenever arrows close a cycle its vertices draw again. What remains is the tree of the loop-erased walks.
 *
 * <p>The first draws read the tables in order, and those of a cycle do not depend on each other, so the waits for
 * memory overlap.
 */
final class CyclePopping {
    private static final byte FREE = 0;
    private static final byte ON_PATH = 1;
    private static final byte IN_TREE = 2;

    /** At most one vertex in so many is redrawn early. Any other pairs wait their turn. */
    private static final int PAIRED_SHARE = 4;

    private final Steps steps;
    private final RandomGenerator random;
    private final byte[] states;
    private final int[] arrows;
    private final int[] heads;

    CyclePopping(Walks walks, RandomGenerator random) {
        this.steps = walks.steps;
        this.random = random;
        states = new byte[walks.vertexCount];
        arrows = new int[walks.vertexCount];
        heads = new int[walks.vertexCount];
        for (int root : walks.roots) {
            states[root] = IN_TREE;
            arrows[root] = -1;
            heads[root] = -1;
        }
    }

    /** Runs to the end, and returns each vertex's edge towards its root, or -1 at a root. */
    int[] arrows() {
        drawAll();
        popPairs();
        for (int start = 0; start < states.length; start++) {
            if (states[start] == FREE) {
                join(start);
            }
        }
        return edges();
    }

    private void drawAll() {
        for (int vertex = 0; vertex < states.length; vertex++) {
            if (states[vertex] == FREE) {
                draw(vertex);
            }
        }
    }

    /** Cycles may be popped in any order. Most are pairs, and those are quicker to find and redraw all together. */
    private void popPairs() {
        int[] paired = new int[states.length / PAIRED_SHARE + 2];
        int count = 0;
        for (int vertex = 0; vertex < states.length && count + 1 < paired.length; vertex++) {
            int head = heads[vertex];
            paired[count] = vertex;
            paired[count + 1] = head;
            count += (heads[Math.max(0, head)] == vertex && head > vertex) ? 2 : 0;
        }
        for (int i = 0; i < count; i++) {
            draw(paired[i]);
        }
    }

    private int[] edges() {
        for (int vertex = 0; vertex < arrows.length; vertex++) {
            if (arrows[vertex] >= 0) {
                arrows[vertex] = steps.edge(arrows[vertex]);
            }
        }
        return arrows;
    }

    private void join(int start) {
        if (states[heads[start]] == IN_TREE) {
            states[start] = IN_TREE;
            return;
        }
        followToTree(start);
        for (int vertex = start; states[vertex] == ON_PATH; vertex = heads[vertex]) {
            states[vertex] = IN_TREE;
        }
    }

    private void followToTree(int start) {
        int vertex = start;
        while (true) {
            while (states[vertex] == FREE) {
                states[vertex] = ON_PATH;
                vertex = heads[vertex];
            }
            if (states[vertex] == IN_TREE) {
                return;
            }
            pop(vertex);
        }
    }

    private void pop(int first) {
        Cancellation.check();
        int vertex = first;
        do {
            int next = heads[vertex];
            states[vertex] = FREE;
            draw(vertex);
            vertex = next;
        } while (vertex != first);
    }

    private void draw(int vertex) {
        int step = steps.choose(vertex, random.nextLong());
        arrows[vertex] = step;
        heads[vertex] = steps.destination(step);
    }
}
