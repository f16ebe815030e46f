package io.github.copse.internal.sampling.walk;

import io.github.copse.spi.Cancellation;
import java.util.random.RandomGenerator;

/**
 * One run of Wilson's algorithm, in the form in which he proved it (<i>Generating random spanning trees more quickly
 * than the cover time</i>, 1996). Every vertex but the roots draws an arrow, and whenever arrows close a cycle it is
 * <em>popped</em>: its vertices draw again. In whatever order that is done, the same tree remains.
 *
 * <p>Where walks are short, most first arrows stay, so only the <em>suspects</em> are followed: the vertices on the
 * first cycles, and those that draw again. Any cycle holds a suspect, so none is left once each is seen to lead to a
 * root.
 */
final class CyclePopping {
    private static final byte FREE = 0;
    private static final byte ON_PATH = 1;
    private static final byte IN_TREE = 2;

    private final Steps steps;
    private final int[] roots;
    private final RandomGenerator random;
    private final byte[] states;

    /** Each vertex's step, and where that leads. A root leads to itself. */
    private final int[] arrows;

    private final int[] heads;

    /** A stack that holds no vertex twice. */
    private final int[] suspects;

    private final boolean[] suspected;
    private int suspectCount;

    CyclePopping(Walks walks, RandomGenerator random) {
        steps = walks.steps;
        roots = walks.roots;
        this.random = random;
        states = new byte[walks.vertexCount];
        arrows = new int[walks.vertexCount];
        heads = new int[walks.vertexCount];
        suspects = new int[walks.vertexCount];
        suspected = new boolean[walks.vertexCount];
        for (int root : roots) {
            states[root] = IN_TREE;
            arrows[root] = -1;
            heads[root] = root;
        }
    }

    /** Runs to the end, and returns each vertex's edge towards its root, or -1 at a root. */
    int[] arrows() {
        drawAll();
        Cancellation.check();
        popPairs();
        suspectCount = ArrowCycles.listSuspects(heads, suspects);
        for (int i = 0; i < suspectCount; i++) {
            suspected[suspects[i]] = true;
        }
        while (suspectCount > 0) {
            int vertex = suspects[--suspectCount];
            suspected[vertex] = false;
            join(vertex);
        }
        return edges();
    }

    /** Apart, the two loops are short enough for many of their waits for memory to overlap. */
    private void drawAll() {
        for (int vertex = 0; vertex < arrows.length; vertex++) {
            if (arrows[vertex] >= 0) {
                arrows[vertex] = steps.choose(vertex, random.nextLong());
            }
        }
        for (int vertex = 0; vertex < arrows.length; vertex++) {
            if (arrows[vertex] >= 0) {
                heads[vertex] = steps.destination(arrows[vertex]);
            }
        }
    }

    /** Most cycles are pairs, and those are quicker to find and redraw all together. The few that are missed become suspects. */
    private void popPairs() {
        int[] paired = suspects;
        int count = 0;
        for (int vertex = 0; vertex < heads.length; vertex++) {
            if (isPaired(vertex)) {
                paired[count++] = vertex;
            }
        }
        for (int i = 0; i < count; i++) {
            draw(paired[i]);
        }
        for (int i = 0; i < count; i++) {
            while (isPaired(paired[i])) {
                Cancellation.check();
                draw(heads[paired[i]]);
                draw(paired[i]);
            }
        }
    }

    private boolean isPaired(int vertex) {
        return heads[heads[vertex]] == vertex && heads[vertex] != vertex;
    }

    private int[] edges() {
        for (int vertex = 0; vertex < arrows.length; vertex++) {
            if (arrows[vertex] >= 0) {
                arrows[vertex] = steps.edge(arrows[vertex]);
            }
        }
        return arrows;
    }

    /** Follows the arrows from a vertex to the tree, popping the cycles on the way, and adds that path to the tree. */
    private void join(int start) {
        int vertex = start;
        while (true) {
            while (states[vertex] == FREE) {
                states[vertex] = ON_PATH;
                vertex = heads[vertex];
            }
            if (states[vertex] == IN_TREE) {
                break;
            }
            pop(vertex);
        }
        for (vertex = start; states[vertex] == ON_PATH; vertex = heads[vertex]) {
            states[vertex] = IN_TREE;
        }
    }

    private void pop(int first) {
        Cancellation.check();
        int vertex = first;
        do {
            int next = heads[vertex];
            states[vertex] = FREE;
            draw(vertex);
            if (!suspected[vertex]) {
                suspected[vertex] = true;
                suspects[suspectCount++] = vertex;
            }
            vertex = next;
        } while (vertex != first);
    }

    private void draw(int vertex) {
        int step = steps.choose(vertex, random.nextLong());
        arrows[vertex] = step;
        heads[vertex] = steps.destination(step);
    }
}
