package io.github.copse.internal.landscape;

import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.graph.Landscape;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.landscape.front.Ascent;
import io.github.copse.internal.landscape.raster.Cells;
import io.github.copse.internal.landscape.raster.Landmarks;
import io.github.copse.internal.landscape.raster.RasterAscent;
import io.github.copse.internal.landscape.sites.MergedRegions;

/** A raster, eliminated by halving rectangles. */
public record RasterMedium(Landscape landscape) implements Medium {
    @Override
    public Cells places() {
        return Cells.of(landscape);
    }

    @Override
    public Ascent plan(MergedRegions merges, int[] kept, Resources resources) {
        return new RasterAscent(landscape, places().whole(), new Landmarks(places(), merges, kept), resources);
    }

    @Override
    public int edgeIds() {
        if (places().count() > Graph.MAX_SIZE / 4) {
            throw new LimitExceededException("this raster has too many edges to list", Remedy.COARSER_RASTER);
        }
        return 4 * places().count();
    }

    @Override
    public double[] inEdgeOrder(double[] byId) {
        return RasterAscent.inEdgeOrder(landscape, byId);
    }
}
