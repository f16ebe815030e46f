package io.github.copse.linalg.jvm.internal.kernel;

import java.util.Arrays;

/**
 * A copy of part of a factor, cut into the slivers that a {@link Tile} reads. A <em>line</em> is a row of the left
 * factor or a column of the right one. What a sliver holds beyond the last line only reaches entries of a tile that
 * are dropped.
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
        for (int term = 0; term < terms; term += TERMS_AT_ONCE) {
            int start = term * width;
            int end = Math.min(terms, term + TERMS_AT_ONCE) * width;
            for (int line = 0, index = 0; line < lines; line += width, index++) {
                int at = from + term * termStep + line;
                int count = Math.min(width, lines - line);
                int done = 0;
                for (; done + 8 <= count; done += 8) {
                    copyEight(source, at + done, termStep, slivers[index], start + done, end, width);
                }
                for (; done < count; done++) {
                    copyOne(source, at + done, termStep, slivers[index], start + done, end, width);
                }
            }
        }
    }

    /** Copies rows of the left factor, which lie {@code lineStep} apart. */
    void packLeft(double[] source, int from, int lineStep, int termStep, int terms, int lines) {
        reserve((lines + Tile.ROWS - 1) / Tile.ROWS, terms, Tile.LEFT_STEP);
        int atOnce = lineStep == 1 ? TERMS_AT_ONCE : terms;
        for (int term = 0; term < terms; term += atOnce) {
            int start = term * Tile.LEFT_STEP;
            int end = Math.min(terms, term + atOnce) * Tile.LEFT_STEP;
            int at = from + term * termStep;
            int index = 0;
            for (; (index + 1) * Tile.ROWS <= lines; index++, at += Tile.ROWS * lineStep) {
                copyFive(source, at, lineStep, termStep, slivers[index], start, end);
            }
            for (int line = 0; line < lines % Tile.ROWS; line++, at += lineStep) {
                copyOne(source, at, termStep, slivers[index], start + line, end, Tile.LEFT_STEP);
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

    private static void copyEight(double[] source, int from, int step, double[] sliver, int start, int end, int width) {
        for (int to = start, at = from; to < end; to += width, at += step) {
            System.arraycopy(source, at, sliver, to, 8);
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

    private static void copyOne(double[] source, int from, int step, double[] sliver, int start, int end, int width) {
        for (int to = start, at = from; to < end; to += width, at += step) {
            sliver[to] = source[at];
        }
    }
}
