package io.github.copse.internal.landscape.front;

/**
 * The flows that one way down adds to a map. It solves for several injections, its <em>columns</em>, and flow {@code i}
 * is column {@code plus[i]} less column {@code minus[i]}. The number {@code columns} stands for a column of zeros.
 *
 * @param amperes what each column injects, by which the conservation of current is judged
 */
@SuppressWarnings("ArrayRecordComponent")
public record Loads(int columns, int[] plus, int[] minus, double amperes) {
    public static Loads single(Drive drive) {
        return new Loads(1, new int[] {0}, new int[] {1}, drive.total());
    }

    /** Returns the sum of the sizes of the flows along an edge that has these currents in the columns. */
    double sum(double[] currents) {
        // Separate sums keep the processor's adders busy.
        double a = 0, b = 0, c = 0, d = 0;
        int flow = 0;
        for (; flow + 3 < plus.length; flow += 4) {
            a += size(currents, flow);
            b += size(currents, flow + 1);
            c += size(currents, flow + 2);
            d += size(currents, flow + 3);
        }
        for (; flow < plus.length; flow++) {
            a += size(currents, flow);
        }
        return a + b + (c + d);
    }

    double size(double[] currents, int flow) {
        return Math.abs(currents[plus[flow]] - currents[minus[flow]]);
    }
}
