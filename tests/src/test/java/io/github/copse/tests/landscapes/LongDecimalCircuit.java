package io.github.copse.tests.landscapes;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import io.github.copse.graph.Graph;
import io.github.copse.graph.Landscape;
import io.github.copse.graph.Regions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The rules spelt out: merge the sites, and solve by textbook Gaussian elimination in 100 decimal digits. */
@SuppressWarnings("ArrayRecordComponent")
record LongDecimalCircuit(boolean[] live, List<Edge> edges, Regions merged) {
    private static final MathContext DIGITS = new MathContext(100);

    record Edge(int source, int target, double weight) {}

    /** The currents are signed, and NaN stands for a place in no vertex. */
    record Flow(double resistance, double[] atPlaces, double[] onEdges) {}

    static LongDecimalCircuit of(Graph graph, Regions merged) {
        boolean[] live = new boolean[graph.vertexCount()];
        Arrays.fill(live, true);
        List<Edge> edges = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> new Edge(graph.source(edge), graph.target(edge), graph.weight(edge)))
                .toList();
        return new LongDecimalCircuit(live, edges, merged);
    }

    static LongDecimalCircuit of(Landscape landscape, Regions merged) {
        int columns = landscape.columns();
        boolean[] live = new boolean[landscape.rows() * columns];
        List<Edge> edges = new ArrayList<>();
        for (int u = 0; u < live.length; u++) {
            live[u] = landscape.conductance(u) > 0;
            for (int v = u + 1; live[u] && v < Math.min(live.length, u + columns + 2); v++) {
                double distance = Math.hypot(v / columns - u / columns, v % columns - u % columns);
                double a = landscape.conductance(u);
                double b = landscape.conductance(v);
                if (b > 0 && distance < (landscape.neighbours() == Landscape.Neighbours.EIGHT ? 1.5 : 1.1)) {
                    boolean plain = landscape.average() == Landscape.Average.CONDUCTANCE;
                    edges.add(new Edge(u, v, (plain ? (a + b) / 2 : 2 / (1 / a + 1 / b)) / distance));
                }
            }
        }
        return new LongDecimalCircuit(live, edges, merged);
    }

    Flow between(int[] from, int[] to) {
        int[] labels = labels();
        int[] apart = labels.clone();
        int source = merge(labels, from);
        int sink = merge(labels, to);
        boolean overlap = source >= 0 && sink >= 0 && labels[source] == labels[sink];
        if (source < 0 || sink < 0 || overlap || !joined(labels, source, sink)) {
            double[] none = Arrays.stream(apart)
                    .mapToDouble(label -> label < 0 ? Double.NaN : 0)
                    .toArray();
            return new Flow(overlap ? 0 : Double.POSITIVE_INFINITY, none, new double[edges.size()]);
        }
        double[] injected = new double[live.length];
        injected[source] = 1;
        injected[sink] = -1;
        return flow(labels, injected);
    }

    Flow driven(double[] injected) {
        return flow(labels(), injected);
    }

    private int[] labels() {
        int[] labels = IntStream.range(0, live.length)
                .map(place -> live[place] ? place : -1)
                .toArray();
        // Again and again, for a region whose only vertex is a dead cell of a later one.
        for (int turn = 0; turn < merged.size() * merged.size(); turn++) {
            merge(labels, merged.members(turn % merged.size()));
        }
        return labels;
    }

    /** Returns a place of the merged vertex, or -1. */
    private static int merge(int[] labels, int[] region) {
        int first = Arrays.stream(region)
                .filter(place -> labels[place] >= 0)
                .findFirst()
                .orElse(-1);
        for (int i = 0; first >= 0 && i < region.length; i++) {
            int old = labels[region[i]];
            int label = labels[first];
            Arrays.setAll(labels, place -> old >= 0 && labels[place] == old ? label : labels[place]);
        }
        for (int i = 0; first >= 0 && i < region.length; i++) {
            labels[region[i]] = labels[first];
        }
        return first;
    }

    private boolean joined(int[] labels, int source, int sink) {
        int[] components = labels.clone();
        edges.forEach(edge -> merge(components, new int[] {edge.source, edge.target}));
        return components[source] == components[sink];
    }

    private Flow flow(int[] labels, double[] injected) {
        int n = live.length;
        BigDecimal[] entering = zeros(n);
        for (int place = 0; place < n; place++) {
            if (injected[place] != 0) {
                entering[labels[place]] = entering[labels[place]].add(new BigDecimal(injected[place]));
            }
        }
        BigDecimal[] potentials = solve(labels, entering.clone());
        double[] onEdges = new double[edges.size()];
        double[] in = new double[n];
        double[] out = new double[n];
        for (int i = 0; i < onEdges.length; i++) {
            int u = labels[edges.get(i).source];
            int v = labels[edges.get(i).target];
            onEdges[i] = potentials[u].subtract(potentials[v]).doubleValue() * edges.get(i).weight;
            out[onEdges[i] > 0 ? u : v] += Math.abs(onEdges[i]);
            in[onEdges[i] > 0 ? v : u] += Math.abs(onEdges[i]);
        }
        BigDecimal power = ZERO;
        for (int vertex = 0; vertex < n; vertex++) {
            power = power.add(potentials[vertex].multiply(entering[vertex]));
        }
        double[] atPlaces = Arrays.stream(labels)
                .mapToDouble(label -> label < 0 ? Double.NaN : Math.max(in[label], out[label]))
                .toArray();
        return new Flow(power.doubleValue(), atPlaces, onEdges);
    }

    private BigDecimal[] solve(int[] labels, BigDecimal[] right) {
        int n = right.length;
        BigDecimal[] diagonal = zeros(n);
        List<TreeMap<Integer, BigDecimal>> upper = IntStream.range(0, n)
                .mapToObj(row -> new TreeMap<Integer, BigDecimal>())
                .toList();
        for (Edge edge : edges) {
            int u = Math.min(labels[edge.source], labels[edge.target]);
            int v = Math.max(labels[edge.source], labels[edge.target]);
            if (u != v) {
                BigDecimal weight = new BigDecimal(edge.weight);
                diagonal[u] = diagonal[u].add(weight);
                diagonal[v] = diagonal[v].add(weight);
                upper.get(u).merge(v, weight.negate(), BigDecimal::add);
            }
        }
        for (int pivot = 0; pivot < n; pivot++) {
            for (var entry : upper.get(pivot).entrySet()) {
                int row = entry.getKey();
                BigDecimal factor =
                        entry.getValue().divide(diagonal[pivot], DIGITS).negate();
                right[row] = right[row].add(factor.multiply(right[pivot]), DIGITS);
                diagonal[row] = diagonal[row].add(factor.multiply(entry.getValue()), DIGITS);
                upper.get(pivot)
                        .tailMap(row, false)
                        .forEach((column, value) -> upper.get(row)
                                .merge(column, factor.multiply(value, DIGITS), (a, b) -> a.add(b, DIGITS)));
            }
        }
        BigDecimal[] potentials = zeros(n);
        for (int pivot = n - 1; pivot >= 0; pivot--) {
            BigDecimal sum = right[pivot];
            for (var entry : upper.get(pivot).entrySet()) {
                sum = sum.subtract(entry.getValue().multiply(potentials[entry.getKey()]), DIGITS);
            }
            boolean ground = upper.get(pivot).isEmpty();
            potentials[pivot] = ground ? ONE : sum.divide(diagonal[pivot], DIGITS);
        }
        return potentials;
    }

    private static BigDecimal[] zeros(int length) {
        BigDecimal[] zeros = new BigDecimal[length];
        Arrays.fill(zeros, ZERO);
        return zeros;
    }
}
