package io.github.copse.internal.landscape;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.UnbalancedCurrentsException;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.landscape.front.Ascent;
import io.github.copse.internal.landscape.front.Descent;
import io.github.copse.internal.landscape.front.Drive;
import io.github.copse.internal.landscape.front.Front;
import io.github.copse.internal.landscape.front.FrontMaker;
import io.github.copse.internal.landscape.front.Gauge;
import io.github.copse.internal.landscape.front.Loads;
import io.github.copse.internal.landscape.sites.MergedRegions;
import io.github.copse.internal.landscape.sites.SitePairs;
import io.github.copse.internal.landscape.sites.Terminals;
import io.github.copse.spi.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Resistances and currents between sites, by one elimination of all but the sites' terminals.
 *
 * <p>A vertex carries the larger of its inflow and outflow, which is half the sum of what is injected there and of the
 * currents on its edges. A map has NaN for a place that is in no vertex.
 */
public final class SiteCircuit {
    /** One way down holds about so many doubles in each of its three kinds of array. */
    private static final long DOUBLES_ON_A_PATH = 1 << 23;

    private static final int FEWEST_COLUMNS = 4;
    private static final String MAPPING = "mapping currents";

    private final Medium medium;
    private final MergedRegions merges;

    public SiteCircuit(Medium medium, Regions merged) {
        this.medium = medium;
        merges = new MergedRegions(medium.places(), merged);
    }

    public int[] emptySites(Regions sites) {
        return merges.withoutVertices(sites);
    }

    public double[] resistances(Regions sites, VertexPairs pairs, Resources resources) {
        Terminals terminals = new Terminals(merges, sites, pairs);
        SitePairs solved = new SitePairs(terminals, pairs, false);
        solved.solve(medium.plan(merges, terminals.kept(), resources).reduce(solved.bytes()), resources);
        return solved.resistances();
    }

    /** Maps 1 A between each pair in turn. */
    public double[] currents(Regions sites, VertexPairs pairs, Gauge gauge, Resources resources) {
        Terminals terminals = new Terminals(merges, sites, pairs);
        int[] kept = terminals.kept();
        SitePairs solved = new SitePairs(terminals, pairs, true);
        Ascent ascent = medium.plan(merges, kept, resources);
        long path = ascent.deepestPath() + kept.length + 1;
        int width = (int) Math.max(FEWEST_COLUMNS, DOUBLES_ON_A_PATH / path);
        long columns = sites.size()
                + IntStream.range(0, pairs.size())
                        .filter(pair -> !solved.joinsPoints(pair))
                        .count();
        double descentBytes =
                1.5 * Double.BYTES * path * (2 * Math.min(width, columns) + Math.min(width, gauge.lanes(pairs.size())));
        Front reduced = ascent.retain(
                null, mapBytes(gauge) + solved.bytes() + resources.workers().threads() * descentBytes);
        solved.solve(reduced, resources);
        Front top = crown(reduced, kept, new FrontMaker(resources, null));
        double[] map = new double[mapLength(gauge)];
        List<PairBatch> batches = batches(solved, pairs.size(), gauge, width);
        try (Progress.Task task =
                resources.progress().start(MAPPING, (long) medium.places().count() * batches.size())) {
            for (PairBatch batch : batches) {
                new Descent(batch.loads(), gauge, map, resources, task).from(top, batch.injected(kept.length));
            }
        }
        if (gauge.isForEdges()) {
            return medium.inEdgeOrder(map);
        }
        showSites(sites, pairs, terminals, solved, gauge, map);
        return map;
    }

    /** Maps one set of sources and sinks, which has a value for each place. */
    public double[] currents(double[] injected, Gauge gauge, Resources resources) {
        Drive drive = Drive.of(byVertex(injected));
        int[] kept = {};
        Ascent ascent = medium.plan(merges, kept, resources);
        Front reduced = ascent.retain(drive, mapBytes(gauge) + 2.0 * Double.BYTES * injected.length);
        double[] map = new double[mapLength(gauge)];
        try (Progress.Task task = resources.progress().start(MAPPING, injected.length)) {
            new Descent(Loads.single(drive), gauge, map, resources, task)
                    .from(crown(reduced, kept, new FrontMaker(resources, drive)));
        }
        if (gauge.isForEdges()) {
            return medium.inEdgeOrder(map);
        }
        Arrays.setAll(map, vertex -> map[vertex] + Math.abs(drive.currents()[vertex]) / 2);
        spreadOverPlaces(map);
        return map;
    }

    /** Eliminates the kept vertices too, in a front above all the others. */
    private static Front crown(Front reduced, int[] kept, FrontMaker maker) {
        FrontMaker retaining = maker.retaining(true);
        Front top = retaining.open(kept, kept.length, 0);
        retaining.absorb(top, reduced, IntStream.range(0, kept.length).toArray());
        return retaining.close(top);
    }

    private static List<PairBatch> batches(SitePairs solved, int pairCount, Gauge gauge, int width) {
        List<PairBatch> batches = new ArrayList<>();
        PairBatch batch = null;
        for (int pair = 0; pair < pairCount; pair++) {
            if (solved.carriesCurrent(pair)) {
                if (batch == null || Math.max(batch.columns(), gauge.lanes(batch.flows())) >= width) {
                    batch = new PairBatch();
                    batches.add(batch);
                }
                batch.add(solved, pair);
            }
        }
        return batches;
    }

    /** In its own pairs a site is one vertex, so every place in it shows the whole ampere. */
    private void showSites(
            Regions sites, VertexPairs pairs, Terminals terminals, SitePairs solved, Gauge gauge, double[] map) {
        boolean sum = gauge == Gauge.VERTEX_SUM;
        int[] amperes = new int[sites.size()];
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (solved.carriesCurrent(pair)) {
                amperes[pairs.source(pair)]++;
                amperes[pairs.target(pair)]++;
                int[] ends = solved.ends(pair);
                double[] injection = solved.injection(pair);
                for (int end = 0; sum && end < ends.length; end++) {
                    map[terminals.kept()[ends[end]]] -= Math.abs(injection[end]) / 2;
                }
            }
        }
        for (int site = 0; site < amperes.length; site++) {
            for (int vertex : terminals.verticesOf(site)) {
                map[vertex] = withAmperes(map[vertex], amperes[site], sum);
            }
        }
        spreadOverPlaces(map);
        for (int site = 0; site < amperes.length; site++) {
            for (int place : sites.members(site)) {
                if (amperes[site] > 0 && merges.vertexOf(place) == MergedRegions.NO_VERTEX) {
                    map[place] = withAmperes(Double.isNaN(map[place]) ? 0 : map[place], amperes[site], sum);
                }
            }
        }
    }

    private static double withAmperes(double current, int amperes, boolean sum) {
        return sum ? current + amperes : amperes > 0 ? 1 : current;
    }

    private void spreadOverPlaces(double[] map) {
        for (int place = 0; place < map.length; place++) {
            int vertex = merges.vertexOf(place);
            map[place] = vertex == MergedRegions.NO_VERTEX ? Double.NaN : map[vertex];
        }
    }

    private double[] byVertex(double[] injected) {
        if (injected.length != medium.places().count()) {
            throw new InvalidInputException("got " + injected.length + " currents for "
                    + medium.places().count() + " vertices or cells");
        }
        double[] currents = new double[injected.length];
        double total = 0;
        for (int place = 0; place < injected.length; place++) {
            if (injected[place] != 0) {
                int vertex = merges.vertexOf(place);
                if (!Double.isFinite(injected[place])) {
                    throw new InvalidInputException("a current is " + injected[place] + ", but all must be finite");
                }
                if (vertex == MergedRegions.NO_VERTEX) {
                    throw new UnbalancedCurrentsException(place, injected[place]);
                }
                currents[vertex] += injected[place];
                total += Math.abs(injected[place]);
            }
        }
        if (Double.isInfinite(total)) {
            throw new LimitExceededException("the currents add up to more than a double holds: scale them down");
        }
        return currents;
    }

    private int mapLength(Gauge gauge) {
        return gauge.isForEdges() ? medium.edgeIds() : medium.places().count();
    }

    /** The values of edges are copied twice on their way into order. */
    private double mapBytes(Gauge gauge) {
        return (gauge.isForEdges() ? 3.0 : 1.0) * Double.BYTES * mapLength(gauge);
    }
}
