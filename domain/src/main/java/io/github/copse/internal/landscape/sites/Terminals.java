package io.github.copse.internal.landscape.sites;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Regions;
import io.github.copse.graph.VertexPairs;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The vertices that must outlast the elimination: of each site in some pair, those by which current can leave it.
 *
 * <p>A vertex whose neighbours are all in its own site may go. While the site is merged, eliminating it adds only edges
 * within the site, which vanish, and while the site is not merged it is a vertex like any other.
 */
public final class Terminals {
    private static final int[] UNUSED = {};

    private final int[] kept;
    private final int[][] verticesOfSite;
    private final int[][] ofSite;

    public Terminals(MergedRegions merges, Regions sites, VertexPairs pairs) {
        BitSet used = usedSites(sites, pairs);
        verticesOfSite = new int[sites.size()][];
        ofSite = new int[sites.size()][];
        Arrays.fill(verticesOfSite, UNUSED);
        Arrays.fill(ofSite, UNUSED);
        BitSet seen = new BitSet();
        BitSet shared = new BitSet();
        used.stream().forEach(site -> {
            Cancellation.check();
            int[] vertices = Arrays.stream(merges.places().membersOf(sites, site))
                    .map(merges::vertexOf)
                    .filter(vertex -> vertex != MergedRegions.NO_VERTEX)
                    .toArray();
            verticesOfSite[site] = Regions.of(vertices).members(0);
            for (int vertex : verticesOfSite[site]) {
                (seen.get(vertex) ? shared : seen).set(vertex);
            }
        });
        Map<Integer, Integer> indices = new LinkedHashMap<>();
        used.stream().forEach(site -> {
            Cancellation.check();
            int[] members = sites.members(site);
            ofSite[site] = Arrays.stream(verticesOfSite[site])
                    .filter(vertex -> shared.get(vertex)
                            || merges.isMerged(vertex)
                            || merges.places().hasNeighbour(vertex, other -> Arrays.binarySearch(members, other) < 0))
                    .map(vertex -> indices.computeIfAbsent(vertex, unseen -> indices.size()))
                    .sorted()
                    .toArray();
        });
        kept = indices.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** The terminals of all sites, site by site. */
    public int[] kept() {
        return kept;
    }

    /** The rising indices in {@link #kept} of a site's terminals. */
    public int[] of(int site) {
        return ofSite[site];
    }

    /** All of a site's vertices, if it is in some pair. */
    public int[] verticesOf(int site) {
        return verticesOfSite[site];
    }

    /** Tells whether merging each of two sites makes one vertex of both. */
    boolean overlap(int first, int second) {
        return first == second
                || Arrays.stream(ofSite[first]).anyMatch(index -> Arrays.binarySearch(ofSite[second], index) >= 0);
    }

    private static BitSet usedSites(Regions sites, VertexPairs pairs) {
        BitSet used = new BitSet();
        for (int pair = 0; pair < pairs.size(); pair++) {
            for (int site : new int[] {pairs.source(pair), pairs.target(pair)}) {
                if (site < 0 || site >= sites.size()) {
                    throw new InvalidInputException(
                            "pair " + pair + " names site " + site + ", but there are " + sites.size() + " sites");
                }
                used.set(site);
            }
        }
        return used;
    }
}
