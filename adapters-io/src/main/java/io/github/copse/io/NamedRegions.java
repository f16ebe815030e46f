package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Regions;
import java.util.List;

/** Regions with the ids that their file gives them. Immutable. */
public final class NamedRegions {
    private final Regions regions;
    private final List<String> ids;

    private NamedRegions(Regions regions, List<String> ids) {
        this.regions = regions;
        this.ids = ids;
    }

    /**
     * Names region {@code i} by {@code ids.get(i)}.
     *
     * @throws InvalidInputException if their numbers differ
     */
    public static NamedRegions of(Regions regions, List<String> ids) {
        if (regions.size() != ids.size()) {
            throw new InvalidInputException("got " + ids.size() + " ids for " + regions.size() + " regions");
        }
        return new NamedRegions(regions, List.copyOf(ids));
    }

    /** Returns the empty list. */
    public static NamedRegions none() {
        return of(Regions.none(), List.of());
    }

    /** Returns the regions. */
    public Regions regions() {
        return regions;
    }

    /** Returns the id of each region. */
    public List<String> ids() {
        return ids;
    }
}
