package io.github.copse.internal.landscape;

import io.github.copse.internal.landscape.front.Loads;
import io.github.copse.internal.landscape.sites.SitePairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The pairs that share one way down. A point has one column, for 1 A from it to the ground, and the flow between two
 * points is the difference of theirs. A pair with a region needs a column of its own.
 */
final class PairBatch {
    private static final int ZEROS = -1;

    private final Map<Integer, Integer> columnOfPoint = new HashMap<>();
    private final List<int[]> ends = new ArrayList<>();
    private final List<double[]> injections = new ArrayList<>();
    private int[] plus = new int[1];
    private int[] minus = new int[1];
    private int flows;

    int columns() {
        return ends.size();
    }

    int flows() {
        return flows;
    }

    void add(SitePairs pairs, int pair) {
        if (flows == plus.length) {
            plus = Arrays.copyOf(plus, 2 * flows);
            minus = Arrays.copyOf(minus, 2 * flows);
        }
        int[] terminals = pairs.ends(pair);
        boolean points = pairs.joinsPoints(pair);
        plus[flows] = points ? pointColumn(terminals[0]) : newColumn(terminals, pairs.injection(pair));
        minus[flows++] = points ? pointColumn(terminals[1]) : ZEROS;
    }

    Loads loads() {
        int[] subtracted = Arrays.stream(minus, 0, flows)
                .map(column -> column == ZEROS ? columns() : column)
                .toArray();
        return new Loads(columns(), Arrays.copyOf(plus, flows), subtracted, 1);
    }

    /** Returns a row for each of so many terminals, with what each column injects there. */
    double[] injected(int terminals) {
        double[] injected = new double[terminals * columns()];
        for (int column = 0; column < columns(); column++) {
            for (int end = 0; end < ends.get(column).length; end++) {
                injected[ends.get(column)[end] * columns() + column] =
                        injections.get(column)[end];
            }
        }
        return injected;
    }

    private int pointColumn(int terminal) {
        return columnOfPoint.computeIfAbsent(terminal, unseen -> newColumn(new int[] {terminal}, new double[] {1}));
    }

    private int newColumn(int[] terminals, double[] currents) {
        ends.add(terminals);
        injections.add(currents);
        return columns() - 1;
    }
}
