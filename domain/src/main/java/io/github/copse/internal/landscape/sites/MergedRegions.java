package io.github.copse.internal.landscape.sites;

import io.github.copse.graph.Regions;
import io.github.copse.internal.graph.UnionFind;
import io.github.copse.spi.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Turns places into vertices, given the regions that are always merged. A vertex has the number of its first live
 * place. Regions that overlap become one vertex, and a region with no live place becomes none.
 */
public final class MergedRegions {
    public static final int NO_VERTEX = -1;

    private final Places places;
    private final BitSet isMerged = new BitSet();

    /** Each place of each region in the high half, and the region in the low, in rising order. */
    private final long[] members;

    private final int[] vertexOfRegion;

    public MergedRegions(Places places, Regions regions) {
        this.places = places;
        LongStream.Builder listed = LongStream.builder();
        for (int region = 0; region < regions.size(); region++) {
            Cancellation.check();
            for (int place : places.membersOf(regions, region)) {
                listed.add((long) place << Integer.SIZE | region);
            }
        }
        members = listed.build().sorted().toArray();
        UnionFind joined = new UnionFind(regions.size());
        for (int i = 1; i < members.length; i++) {
            if (placeAt(i) == placeAt(i - 1)) {
                joined.union((int) members[i], (int) members[i - 1]);
            }
        }
        int[] firstLive = new int[regions.size()];
        Arrays.fill(firstLive, NO_VERTEX);
        for (int i = members.length - 1; i >= 0; i--) {
            if (places.isLive(placeAt(i))) {
                firstLive[joined.find((int) members[i])] = placeAt(i);
            }
        }
        vertexOfRegion = IntStream.range(0, regions.size())
                .map(region -> firstLive[joined.find(region)])
                .toArray();
        for (int i = 0; i < members.length; i++) {
            isMerged.set(placeAt(i), vertexOfRegion[(int) members[i]] != NO_VERTEX);
        }
    }

    public Places places() {
        return places;
    }

    /** Returns the place's vertex, or {@link #NO_VERTEX}. */
    public int vertexOf(int place) {
        if (!isMerged.get(place)) {
            return places.isLive(place) ? place : NO_VERTEX;
        }
        int found = Arrays.binarySearch(members, (long) place << Integer.SIZE);
        return vertexOfRegion[(int) members[found < 0 ? -found - 1 : found]];
    }

    /** Returns the numbers of the regions in which no place has a vertex. */
    public int[] withoutVertices(Regions regions) {
        return IntStream.range(0, regions.size())
                .filter(region -> Arrays.stream(places.membersOf(regions, region))
                        .allMatch(place -> vertexOf(place) == NO_VERTEX))
                .toArray();
    }

    public boolean isMerged(int place) {
        return isMerged.get(place);
    }

    /** The places, live or not, that belong to merged vertices, in rising order. */
    public IntStream mergedPlaces() {
        return isMerged.stream();
    }

    private int placeAt(int index) {
        return (int) (members[index] >> Integer.SIZE);
    }
}
