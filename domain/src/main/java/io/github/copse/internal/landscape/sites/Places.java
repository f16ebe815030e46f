package io.github.copse.internal.landscape.sites;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Regions;
import java.util.function.IntPredicate;

/** What regions are made of: a graph's vertices, or a raster's cells, of which only the live ones are vertices. */
public interface Places {
    int count();

    /** Is asked only about the members of regions, unless there is a map to make. */
    boolean isLive(int place);

    /** Tells whether some neighbour, live or not, passes the test. */
    boolean hasNeighbour(int place, IntPredicate test);

    /** Returns a region's members, and refuses one that is not here. */
    default int[] membersOf(Regions regions, int region) {
        int[] members = regions.members(region);
        for (int member : members) {
            if (member < 0 || member >= count()) {
                throw new InvalidInputException(
                        "region " + region + " holds " + member + ", but the numbers run from 0 to " + (count() - 1));
            }
        }
        return members;
    }
}
