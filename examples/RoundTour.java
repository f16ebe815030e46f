import io.github.copse.Copse;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Rounds a fractional travelling-salesman tour by maximum entropy. Less one whole leg, its shares are the marginals of
 * a law on spanning trees. So: fit that law, draw trees from it, and complete each as Christofides does.
 */
public final class RoundTour {
    /** Cities stand in three rows of four, and are numbered row by row. */
    private static final int CITIES = 12;

    private static final int COLUMNS = 4;
    private static final int TREES = 20;

    private record Leg(int from, int to, double share) {
        Leg(int from, int to) {
            this(from, to, 1);
        }

        double cost() {
            return share * Math.hypot(from % COLUMNS - to % COLUMNS, from / COLUMNS - to / COLUMNS);
        }
    }

    private RoundTour() {}

    public static void main(String[] arguments) {
        List<Leg> fractional = fractionalTour();
        Leg setAside = fractional.get(0);
        List<Leg> rest = fractional.subList(1, fractional.size());
        Graph.Builder builder = Graph.builder();
        rest.forEach(leg -> builder.addEdge(leg.from, leg.to));
        Graph support = builder.build();

        Copse copse = Copse.withDefaults();
        double[] weights = copse.fit(
                        support, rest.stream().mapToDouble(Leg::share).toArray(), 1e-6)
                .value();
        List<Integer> best = copse.sampler(support.withWeights(weights))
                .samples(1, 0, TREES)
                .map(tree -> complete(tree, support, setAside))
                .min(Comparator.comparingDouble(RoundTour::length))
                .orElseThrow();

        System.out.printf(
                Locale.ROOT, "fractional tour: %.3f%nrounded tour: %.3f%n%s%n", cost(fractional), length(best), best);
    }

    /** Whole legs along the rows, and half legs among the three cities at either end. */
    private static List<Leg> fractionalTour() {
        List<Leg> legs = new ArrayList<>();
        IntStream.range(0, CITIES)
                .filter(city -> city % COLUMNS > 0)
                .forEach(city -> legs.add(new Leg(city - 1, city)));
        for (int start = 0; start < CITIES; start += COLUMNS) {
            int next = (start + COLUMNS) % CITIES;
            legs.add(new Leg(start, next, 0.5));
            legs.add(new Leg(start + COLUMNS - 1, next + COLUMNS - 1, 0.5));
        }
        return legs;
    }

    /** Makes every degree even, walks all the legs, and skips the cities seen before. */
    private static List<Integer> complete(SpanningTree tree, Graph support, Leg setAside) {
        List<Leg> legs = new ArrayList<>(List.of(setAside));
        tree.forEach(edge -> legs.add(new Leg(support.source(edge), support.target(edge))));
        legs.addAll(cheapestMatching(IntStream.range(0, CITIES)
                .filter(city -> at(city, legs).size() % 2 == 1)
                .boxed()
                .toList()));
        List<Integer> circuit = new ArrayList<>();
        walk(0, legs, circuit);
        return circuit.stream().distinct().toList();
    }

    /** Tries every pairing, which suits the few cities here. */
    private static List<Leg> cheapestMatching(List<Integer> cities) {
        return IntStream.range(1, cities.size())
                .mapToObj(partner -> {
                    List<Integer> others = new ArrayList<>(cities);
                    Leg pair = new Leg(others.remove(partner), others.remove(0));
                    List<Leg> matching = cheapestMatching(others);
                    matching.add(pair);
                    return matching;
                })
                .min(Comparator.comparingDouble(RoundTour::cost))
                .orElseGet(ArrayList::new);
    }

    /** Hierholzer's Euler circuit. */
    private static void walk(int city, List<Leg> unused, List<Integer> circuit) {
        while (!at(city, unused).isEmpty()) {
            Leg leg = at(city, unused).get(0);
            unused.remove(leg);
            walk(leg.from + leg.to - city, unused, circuit);
        }
        circuit.add(city);
    }

    private static List<Leg> at(int city, List<Leg> legs) {
        return legs.stream().filter(leg -> leg.from == city || leg.to == city).toList();
    }

    private static double length(List<Integer> tour) {
        return IntStream.range(0, CITIES)
                .mapToDouble(i -> new Leg(tour.get(i), tour.get((i + 1) % CITIES)).cost())
                .sum();
    }

    private static double cost(List<Leg> legs) {
        return legs.stream().mapToDouble(Leg::cost).sum();
    }
}
