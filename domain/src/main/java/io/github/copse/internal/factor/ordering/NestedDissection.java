package io.github.copse.internal.factor.ordering;

import static io.github.copse.internal.factor.ordering.Separator.BETWEEN;
import static io.github.copse.internal.factor.ordering.Separator.FAR;
import static io.github.copse.internal.factor.ordering.Separator.NEAR;

import io.github.copse.internal.base.Workers;
import io.github.copse.internal.graph.Adjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * George's nested dissection (1973). A separator is eliminated after the pieces that it parts, so no fill joins them,
 * and each piece is cut in the same way. Small pieces, and those with no good separator, are left to minimum degree.
 */
final class NestedDissection {
    private static final int LEAST_PIECE = 800;

    /** A separator that holds more of its piece than this, as any of an expander's does, saves nothing. */
    private static final double WIDEST_SHARE = 0.3;

    /** With this share on its smaller side, each cut shrinks the pieces enough for a logarithmic depth. */
    private static final double LEAST_SIDE = 0.05;

    /**
     * The multilevel method costs several searches more. It is tried where a separator's cube, which measures its flops,
     * is this much for each slot of the piece.
     */
    private static final double WORTH_MULTILEVEL = 5000;

    /** The same, within a piece whose cut it improved. On a lattice it improves none. */
    private static final double WORTH_MULTILEVEL_AGAIN = 50;

    /** A piece that awaits its cut, and the threshold for trying the multilevel method on it. */
    private record Task(Piece piece, double worthMultilevel) {}

    /** A separator in the graph's numbering, and the pieces that it leaves to be cut. */
    private record Cut(List<Integer> separator, List<Task> tasks) {}

    private NestedDissection() {}

    /**
     * Returns the vertices of all separators, in the order in which to eliminate them once the other vertices are gone.
     * It returns none if there is no good separator, or if the separators' own cliques pass the limit.
     */
    static int[] separators(Adjacency adjacency, int[] leftOut, SizeLimit limit, Workers workers) {
        int[] order = new int[adjacency.vertexCount()];
        int first = order.length;
        double entries = 0;
        List<Task> tasks = tasksIn(Piece.of(adjacency), leftOut, WORTH_MULTILEVEL);
        while (!tasks.isEmpty()) {
            Cut[] cuts = cutAll(tasks, workers);
            tasks = new ArrayList<>();
            for (Cut cut : cuts) {
                int size = cut.separator().size();
                entries += size * (size - 1.0) / 2;
                if (!limit.allows(entries, size)) {
                    return new int[0];
                }
                for (int vertex : cut.separator()) {
                    order[--first] = vertex;
                }
                tasks.addAll(cut.tasks());
            }
        }
        return Arrays.copyOfRange(order, first, order.length);
    }

    private static List<Task> tasksIn(Piece piece, int[] removed, double worthMultilevel) {
        List<Task> tasks = new ArrayList<>();
        for (Piece component : piece.without(removed, LEAST_PIECE)) {
            tasks.add(new Task(component, worthMultilevel));
        }
        return tasks;
    }

    private static Cut[] cutAll(List<Task> tasks, Workers workers) {
        Cut[] cuts = new Cut[tasks.size()];
        workers.forEach(cuts.length, index -> cuts[index] = cut(tasks.get(index)));
        return cuts;
    }

    private static Cut cut(Task task) {
        Piece piece = task.piece();
        Wavefronts wavefronts = new Wavefronts(piece);
        Separator wave = Thinning.improve(wavefronts.next().orBetter(wavefronts.next()));
        if (Math.pow(wave.weight(BETWEEN), 3) > task.worthMultilevel() * piece.neighbours.length) {
            Separator multilevel = Multilevel.cut(piece);
            if (multilevel.cost() < wave.cost()) {
                return cutAlong(multilevel, WORTH_MULTILEVEL_AGAIN);
            }
        }
        return cutAlong(wave, task.worthMultilevel());
    }

    private static Cut cutAlong(Separator separator, double worthMultilevel) {
        Piece piece = separator.piece;
        if (separator.weight(BETWEEN) > WIDEST_SHARE * piece.size()
                || Math.min(separator.weight(NEAR), separator.weight(FAR)) < LEAST_SIDE * piece.size()) {
            return new Cut(List.of(), List.of());
        }
        int[] between = separator.vertices();
        List<Integer> originals = new ArrayList<>();
        for (int vertex : between) {
            originals.add(piece.originals[vertex]);
        }
        return new Cut(originals, tasksIn(piece, between, worthMultilevel));
    }
}
