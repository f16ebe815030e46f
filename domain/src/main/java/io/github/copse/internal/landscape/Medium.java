package io.github.copse.internal.landscape;

import io.github.copse.internal.base.Resources;
import io.github.copse.internal.landscape.front.Ascent;
import io.github.copse.internal.landscape.sites.MergedRegions;
import io.github.copse.internal.landscape.sites.Places;

/** What current flows through: a raster, or any other graph. */
public interface Medium {
    Places places();

    /** Plans to eliminate all the vertices but {@code kept}. */
    Ascent plan(MergedRegions merges, int[] kept, Resources resources);

    /** One more than the highest id that its fronts give an edge. */
    int edgeIds();

    /** Turns values by id into values by edge. */
    double[] inEdgeOrder(double[] byId);
}
