package io.github.copse.linalg.jvm.internal.kernel;

import java.util.Arrays;

/**
 * A copy of part of a factor, cut into the slivers that a {@link Tile} reads. A <em>line</em> is a row of the left
 * factor or a column of the right one. A last sliver that is not full has its lines at the end and zeros before them, so
 * its tile can overlap the one before, and need not overhang the product.
 */
final class Slivers {
    /** Terms copied together, so that the rows they come from are read in order. */
    private static final int TERMS_AT_ONCE = 16;

    /** Spare terms, which keep the starts of the slivers from falling into the same few sets of the cache. */
    private static final int STAGGER = 9;

    private double[][] slivers = {};
    private int room;

    double[] get(int index) {
        return slivers[index];
    }

    /** Copies columns of the right factor, {@code width} to a sliver. */
    void packRight(double[] source, int from, int termStep, int terms, int lines, int width) {
        reserve((lines + width - 1) / width, terms, width);
        int whole = lines / width;
        for (int term = 0; term < terms; term += TERMS_AT_ONCE) {
            int end = Math.min(terms, term + TERMS_AT_ONCE) * width;
            for (int index = 0, at = from + term * termStep; index < whole; index++, at += width) {
                copyAdjacent(source, at, termStep, slivers[index], term * width, end, width);
            }
        }
        packRest(source, from, 1, termStep, terms, lines, width, width);
    }

    /** Copies rows of the left factor, which lie {@code lineStep} apart. */
    void packLeft(double[] source, int from, int lineStep, int termStep, int terms, int lines) {
        reserve((lines + Tile.ROWS - 1) / Tile.ROWS, terms, Tile.LEFT_STEP);
        int whole = lines / Tile.ROWS;
        int atOnce = lineStep == 1 ? TERMS_AT_ONCE : terms;
        for (int term = 0; term < terms; term += atOnce) {
            int end = Math.min(terms, term + atOnce) * Tile.LEFT_STEP;
            for (int index = 0, at = from + term * termStep; index < whole; index++, at += Tile.ROWS * lineStep) {
                copyFive(source, at, lineStep, termStep, slivers[index], term * Tile.LEFT_STEP, end);
            }
        }
        packRest(source, from, lineStep, termStep, terms, lines, Tile.ROWS, Tile.LEFT_STEP);
    }

    /** Copies the lines that fill no sliver, of which each holds {@code full} lines in {@code width} numbers a term. */
    private void packRest(
            double[] source, int from, int lineStep, int termStep, int terms, int lines, int full, int width) {
        int rest = lines % full;
        if (rest == 0) {
            return;
        }
        double[] sliver = slivers[lines / full];
        int end = terms * width;
        Arrays.fill(sliver, 0, end, 0);
        for (int fromEnd = 1; fromEnd <= rest; fromEnd++) {
            for (int to = full - fromEnd, at = from + (lines - fromEnd) * lineStep;
                    to < end;
                    to += width, at += termStep) {
                sliver[to] = source[at];
            }
        }
    }

    private void reserve(int count, int terms, int width) {
        if (terms * width > room) {
            room = Math.min(2 * terms, Product.RUN) * width;
            slivers = new double[0][];
        }
        int known = slivers.length;
        if (count > known) {
            slivers = Arrays.copyOf(slivers, count);
            for (int index = known; index < count; index++) {
                slivers[index] = new double[room + STAGGER * width];
            }
        }
    }

    private static void copyAdjacent(
            double[] source, int from, int step, double[] sliver, int start, int end, int width) {
        for (int to = start, at = from; to < end; to += width, at += step) {
            if (width == 8) {
                System.arraycopy(source, at, sliver, to, 8); // A short constant length is compiled to plain moves.
            } else {
                System.arraycopy(source, at, sliver, to, width);
            }
        }
    }

    private static void copyFive(
            double[] source, int from, int lineStep, int step, double[] sliver, int start, int end) {
        for (int to = start, at = from; to < end; to += Tile.LEFT_STEP, at += step) {
            sliver[to] = source[at];
            sliver[to + 1] = source[at + lineStep];
            sliver[to + 2] = source[at + 2 * lineStep];
            sliver[to + 3] = source[at + 3 * lineStep];
            sliver[to + 4] = source[at + 4 * lineStep];
        }
    }
}
