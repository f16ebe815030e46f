package io.github.copse.internal.landscape.raster;

import io.github.copse.internal.landscape.sites.MergedRegions;
import io.github.copse.spi.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The vertices that are not eliminated with the line or leaf that they lie on. A kept one never is, and any other merged
 * one is eliminated in the smallest patch that holds all its cells.
 */
public final class Landmarks {
    private final Cells cells;
    private final BitSet marked = new BitSet();
    private final Map<Integer, Mark> kept = new LinkedHashMap<>();
    private final Map<Integer, Mark> passing = new LinkedHashMap<>();

    /** One such vertex, with those of its cells that may have edges, and the smallest patch around them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Mark(int vertex, int[] cells, Patch box) {}

    public Landmarks(Cells cells, MergedRegions merges, int[] keptVertices) {
        this.cells = cells;
        Map<Integer, IntStream.Builder> rims = new LinkedHashMap<>();
        merges.mergedPlaces().forEach(cell -> {
            Cancellation.check();
            marked.set(cell);
            int vertex = merges.vertexOf(cell);
            if (cell == vertex
                    || (cells.isLive(cell)
                            && cells.hasNeighbour(
                                    cell, other -> !merges.isMerged(other) || merges.vertexOf(other) != vertex))) {
                rims.computeIfAbsent(vertex, unseen -> IntStream.builder()).add(cell);
            }
        });
        rims.forEach(
                (vertex, rim) -> passing.put(vertex, mark(vertex, rim.build().toArray())));
        for (int vertex : keptVertices) {
            marked.set(vertex);
            Mark merged = passing.remove(vertex);
            kept.put(vertex, merged != null ? merged : mark(vertex, new int[] {vertex}));
        }
    }

    Cells cells() {
        return cells;
    }

    boolean covers(int cell) {
        return marked.get(cell);
    }

    /** Tells whether the fronts of a patch and of the patches in it eliminate a vertex. */
    public boolean isEliminatedIn(Patch patch, int vertex) {
        Mark merged = passing.get(vertex);
        return merged != null
                ? patch.contains(merged.box)
                : !kept.containsKey(vertex) && patch.contains(vertex / cells.columns(), vertex % cells.columns());
    }

    /** The vertices that a patch eliminates. */
    List<Mark> within(Patch patch) {
        return passing.values().stream()
                .filter(mark -> patch.contains(mark.box))
                .toList();
    }

    /** The vertices that outlast a patch, wherever they lie, with the kept ones last and in their order. */
    List<Mark> outlasting(Patch patch) {
        List<Mark> marks = new ArrayList<>(passing.values());
        marks.removeIf(mark -> patch.contains(mark.box));
        marks.addAll(kept.values());
        return marks;
    }

    void addTo(FrontCells outline, Mark mark) {
        for (int cell : mark.cells) {
            outline.add(cell / cells.columns(), cell % cells.columns(), mark.vertex);
        }
    }

    private Mark mark(int vertex, int[] rising) {
        int columns = cells.columns();
        int left = columns;
        int right = 0;
        for (int cell : rising) {
            left = Math.min(left, cell % columns);
            right = Math.max(right, cell % columns + 1);
        }
        return new Mark(
                vertex, rising, new Patch(rising[0] / columns, left, rising[rising.length - 1] / columns + 1, right));
    }
}
