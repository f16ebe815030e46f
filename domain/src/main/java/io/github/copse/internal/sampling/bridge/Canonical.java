package io.github.copse.internal.sampling.bridge;

import io.github.copse.internal.graph.RootedForest;
import io.github.copse.spi.Cancellation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Singles out, from a spanning tree alone, k − 1 of its edges that both join the k clusters and part their roots.
 *
 * <p>Hang the tree from root 0. A <em>crossing</em> is an edge {@code e = v → u} between two clusters on some root's way
 * up. Let {@code p(e)} mark the roots below it, and let {@code q(e)} be +1 at the cluster of {@code v} and −1 at that of
 * {@code u}, with cluster 0 left out. Along each root's path the {@code q} add up to that root's own cluster, so
 * {@code M = Σ q(e)·p(e)ᵀ} is the identity. The rule drops, one at a time, the first crossing whose loss leaves
 * {@code M} invertible, until k − 1 are left. Their {@code q} are then independent, so they join the clusters, and so are
 * their {@code p}, so they part the roots.
 *
 * <p>Dropping a set {@code D} leaves {@code det M} equal to the principal minor on {@code D} of the matrix
 * {@code A(e,f) = [e = f] − p(e)ᵀ·q(f)}. So the rule is Gaussian elimination of {@code A}, on the first diagonal entry
 * that is not zero. That diagonal always sums to the number of crossings still to drop, so there is such an entry, also
 * modulo a prime above their number. Dropping d of x crossings takes {@code x·d²} steps, whatever k is.
 */
final class Canonical {
    private static final long PRIME = Integer.MAX_VALUE;

    private final RootedForest skeleton;
    /** By crossing, in the order of the edges: the node of {@code v}. */
    private final int[] lowerEnds;
    /** By crossing: the nodes of the roots of the clusters of {@code v} and of {@code u}. */
    private final int[] lowerRoots;

    private final int[] upperRoots;
    /** The eliminations so far, each of which took {@code column·rowᵀ} from {@code A}. */
    private final List<long[]> columns = new ArrayList<>();

    private final List<long[]> rows = new ArrayList<>();

    /** Takes the paths between the roots. Vertex {@code c} must be the root of cluster {@code c}. */
    Canonical(RootedForest skeleton, IntUnaryOperator clusterOfVertex) {
        this.skeleton = skeleton;
        IntUnaryOperator ownRoot = node -> skeleton.nodeOf(clusterOfVertex.applyAsInt(skeleton.vertexAt(node)));
        lowerEnds = IntStream.range(0, skeleton.size())
                .filter(node ->
                        !skeleton.isRoot(node) && ownRoot.applyAsInt(node) != ownRoot.applyAsInt(skeleton.parent(node)))
                .boxed()
                .sorted(Comparator.comparingInt(skeleton::edgeAbove))
                .mapToInt(Integer::intValue)
                .toArray();
        lowerRoots = Arrays.stream(lowerEnds).map(ownRoot).toArray();
        upperRoots = Arrays.stream(lowerEnds).map(skeleton::parent).map(ownRoot).toArray();
    }

    /** Tells whether the rule drops none of the links, which are {@code linkCount} crossings: as many as it keeps. */
    boolean keepsJust(int linkCount, IntPredicate isLink) {
        long[] diagonal = new long[lowerEnds.length];
        Arrays.setAll(diagonal, crossing -> entry(crossing, crossing));
        for (int left = diagonal.length; left > linkCount; left--) {
            Cancellation.check();
            int dropped = 0;
            while (diagonal[dropped] == 0) {
                dropped++;
            }
            if (isLink.test(skeleton.edgeAbove(lowerEnds[dropped]))) {
                return false;
            }
            eliminate(dropped, diagonal);
        }
        return true;
    }

    private void eliminate(int pivot, long[] diagonal) {
        long inverse = BigInteger.valueOf(diagonal[pivot])
                .modInverse(BigInteger.valueOf(PRIME))
                .longValueExact();
        long[] column = new long[diagonal.length];
        long[] row = new long[diagonal.length];
        for (int crossing = 0; crossing < diagonal.length; crossing++) {
            column[crossing] = entry(crossing, pivot) * inverse % PRIME;
            row[crossing] = entry(pivot, crossing);
            diagonal[crossing] = Math.floorMod(diagonal[crossing] - column[crossing] * row[crossing], PRIME);
        }
        columns.add(column);
        rows.add(row);
    }

    /** An entry of what the eliminations have left of {@code A}. */
    private long entry(int e, int f) {
        long entry = (e == f ? 1L : 0L) - below(e, lowerRoots[f]) + below(e, upperRoots[f]);
        for (int step = 0; step < columns.size(); step++) {
            entry = (entry - columns.get(step)[e] * rows.get(step)[f]) % PRIME;
        }
        return Math.floorMod(entry, PRIME);
    }

    private int below(int crossing, int node) {
        return skeleton.covers(lowerEnds[crossing], node) ? 1 : 0;
    }
}
