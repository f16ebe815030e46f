package io.github.copse.io;

import static io.github.copse.format.ReadOption.SYMMETRIZE;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphSink.Direction;
import io.github.copse.io.internal.records.ArcPairs;
import io.github.copse.io.internal.records.RecordStore;
import io.github.copse.io.internal.records.VertexNames;
import io.github.copse.io.internal.text.Faults;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides which arcs are one edge, by the same rules for every format. */
final class DirectionRules {
    /** Mirror images whose relative difference is within this are equal. */
    private static final double ROUNDING = 1e-12;

    /** A matrix whose halves are this close was computed or printed with few digits, and is hardly directed. */
    private static final double COARSE_ROUNDING = 1e-4;

    private final RecordStore records;
    private final @Nullable Symmetrize rule;
    private final Consumer<String> notes;
    private final BitSet undirected = new BitSet();
    private boolean declaredDirected;
    private boolean adjacencyLists;
    private boolean matrix;
    private boolean symmetricMatrix;

    DirectionRules(RecordStore records, @Nullable Symmetrize rule, Consumer<String> notes) {
        this.records = records;
        this.rule = rule;
        this.notes = notes;
    }

    void expectAdjacencyLists() {
        adjacencyLists = true;
    }

    /** Its repeated entries add up. */
    void expectMatrix() {
        matrix = true;
    }

    /** Its entries are edges, but some writers store both triangles, so mirror images are still merged. */
    void expectSymmetricMatrix() {
        symmetricMatrix = true;
    }

    /** Takes the direction of the record that is about to be added. */
    void next(Direction direction) {
        if (direction == Direction.UNDIRECTED) {
            undirected.set(records.size());
        }
        declaredDirected |= direction == Direction.DIRECTED;
    }

    /** Returns for each record the one that it is merged into, which is often itself, or null if none is merged. */
    int @Nullable [] merge(VertexNames names) {
        BitSet arcs = new BitSet(records.size());
        int rising = 0;
        for (int record = undirected.nextClearBit(0);
                record < records.size();
                record = undirected.nextClearBit(record + 1)) {
            RecordStore.checkCancellation(record);
            if (records.isUsable(record)) {
                arcs.set(record);
                rising += records.source(record) < records.target(record) ? 1 : 0;
            }
        }
        int count = arcs.cardinality();
        if (rule != null && (count == 0 || adjacencyLists || symmetricMatrix)) {
            notes.accept("the file holds no arcs, so " + SYMMETRIZE.mention() + " has no effect");
        } else if (rule != null) {
            ArcPairs pairs = new ArcPairs(records, arcs, names.size());
            return rule == Symmetrize.MIRROR ? mergeWhatIsMirrored(pairs) : symmetrize(pairs, rule);
        }
        if (count == 0) {
            return null;
        }
        // Most edge lists put the lower end first, and are spared the sorting.
        if (!adjacencyLists && (rising == 0 || rising == count)) {
            noteArcs(count, 0);
            return null;
        }
        return mergeMirrors(new ArcPairs(records, arcs, names.size()), count, names);
    }

    private int @Nullable [] mergeMirrors(ArcPairs pairs, int arcCount, VertexNames names) {
        int[] keeper = unmerged();
        boolean mirrored = true;
        boolean nearly = matrix;
        BitSet summed = new BitSet();
        int twoWayPairs = 0;
        while (pairs.advance()) {
            twoWayPairs += pairs.runsBothWays() ? 1 : 0;
            if (mirrored && !pairs.matchMirrors(keeper, ROUNDING)) {
                mirrored = matrix && pairs.totalsAgree(ROUNDING);
                summed.set(pairs.arc(0));
            }
            nearly = nearly && pairs.totalsAgree(COARSE_ROUNDING);
            if (!mirrored && adjacencyLists) {
                throw new InvalidInputException(
                        "the edge between " + Faults.quote(names.name(records.source(pairs.arc(0))))
                                + " and " + Faults.quote(names.name(records.target(pairs.arc(0))))
                                + " is not listed under both of them with the same weight");
            }
        }
        if (!mirrored && nearly && !symmetricMatrix) {
            throw new InvalidInputException(
                    "the matrix is nearly symmetric, but differs from its transpose by more than one part in 10^12; "
                            + SYMMETRIZE.mention("mean") + " makes one edge of two mirror images, and "
                            + SYMMETRIZE.mention("sum") + " counts both");
        }
        if (!mirrored) {
            noteArcs(arcCount, twoWayPairs);
            return null;
        }
        while (!summed.isEmpty() && pairs.advance()) {
            if (summed.get(pairs.arc(0))) {
                merge(pairs, pairs.total(true), keeper);
            }
        }
        if (!adjacencyLists) {
            notes.accept("every arc has a mirror image of equal weight, so each pair was read as one edge; "
                    + SYMMETRIZE.mention("sum") + " adds the two");
        }
        return keeper;
    }

    private void noteArcs(int arcCount, int twoWayPairs) {
        if (symmetricMatrix && twoWayPairs > 0) {
            notes.accept("the matrix is declared symmetric but stores " + Faults.count(twoWayPairs, "pair")
                    + " in both triangles, which were read as parallel edges; declare it general to use "
                    + SYMMETRIZE.mention());
        } else if (declaredDirected || twoWayPairs > 0) {
            notes.accept("the data is directed (" + Faults.count(arcCount, "arc") + ", "
                    + Faults.count(twoWayPairs, "pair") + " joined both ways), and every arc was read as an edge; "
                    + SYMMETRIZE.mention("mirror|sum|mean|max|min") + " chooses otherwise");
        }
    }

    private int[] symmetrize(ArcPairs pairs, Symmetrize how) {
        int[] keeper = unmerged();
        int oneWayPairs = 0;
        while (pairs.advance()) {
            oneWayPairs += pairs.runsBothWays() ? 0 : 1;
            merge(pairs, combine(how, pairs.total(true), pairs.total(false)), keeper);
        }
        if (oneWayPairs > 0 && (how == Symmetrize.MEAN || how == Symmetrize.MIN)) {
            notes.accept("the missing direction counted as 0 for " + Faults.count(oneWayPairs, "pair")
                    + " joined one way only; " + SYMMETRIZE.mention("max") + " keeps their weights");
        }
        return keeper;
    }

    private int[] mergeWhatIsMirrored(ArcPairs pairs) {
        int[] keeper = unmerged();
        while (pairs.advance()) {
            if (!pairs.matchMirrors(keeper, ROUNDING) && matrix && pairs.totalsAgree(ROUNDING)) {
                merge(pairs, pairs.total(true), keeper);
            }
        }
        return keeper;
    }

    /** Makes one edge of all the current pair's arcs. */
    private void merge(ArcPairs pairs, double weight, int[] keeper) {
        if (weight == Double.POSITIVE_INFINITY) {
            throw new InvalidInputException("the arcs that join the ends of record " + pairs.arc(0)
                    + " add up to more than a double holds; scale the weights down");
        }
        for (int i = 0; i < pairs.size(); i++) {
            keeper[pairs.arc(i)] = pairs.arc(0);
        }
        records.setWeight(pairs.arc(0), weight);
    }

    private static double combine(Symmetrize how, double forward, double backward) {
        return switch (how) {
            case SUM -> forward + backward;
            case MEAN -> (forward + backward) / 2;
            case MAX -> Math.max(forward, backward);
            case MIN -> Math.min(forward, backward);
            case MIRROR -> throw new IllegalArgumentException("mirror images are matched, not combined");
        };
    }

    private int[] unmerged() {
        int[] keeper = new int[records.size()];
        Arrays.setAll(keeper, record -> record);
        return keeper;
    }
}
