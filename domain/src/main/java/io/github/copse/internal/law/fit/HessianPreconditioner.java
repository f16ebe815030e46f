package io.github.copse.internal.law.fit;

import io.github.copse.internal.graph.UnionFind;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An approximate inverse of the damped Hessian, whose quality does not depend on the weights' range.
 *
 * <p>The Hessian is a Laplacian on the edges. It is nearly singular along each group of edges whose number in the tree
 * hardly varies, such as those inside a tight vertex set, and its diagonal shows none of that. The couplings of {@link
 * FundamentalCycles} have the same weak links. Merging every group of edges with the one it is most strongly coupled
 * to, again and again, finds them. Each group at each level then adds its own correction: its residual over its
 * curvature.
 */
final class HessianPreconditioner {
    private static final int SETTLED = -1;

    private final Level edges;

    HessianPreconditioner(Candidate law, double damping) {
        double[] marginals = law.marginals();
        int[] singletons = IntStream.range(0, marginals.length).toArray();
        edges = level(new FundamentalCycles(law.graph()), marginals, singletons, marginals.length, damping);
        // For a single edge the true curvature is at hand.
        Arrays.setAll(edges.curvatures, edge -> marginals[edge] * Math.max(0, 1 - marginals[edge]) + damping);
    }

    double[] apply(double[] residual) {
        return edges.correction(residual);
    }

    /** Builds the level whose groups {@code groupOf} gives, and all above it. The couplings are never stored. */
    private static Level level(
            FundamentalCycles cycles, double[] marginals, int[] groupOf, int groups, double damping) {
        Level level = new Level(groups);
        for (int group : groupOf) {
            if (group != SETTLED) {
                level.curvatures[group] += damping;
            }
        }
        cycles.forEach(
                (chord, treeEdge, share) -> level.couple(groupOf[chord], groupOf[treeEdge], marginals[chord] * share));
        int merged = level.merge();
        if (merged > 0) {
            Arrays.setAll(groupOf, edge -> groupOf[edge] == SETTLED ? SETTLED : level.parents[groupOf[edge]]);
            level.above = level(cycles, marginals, groupOf, merged, damping);
        }
        return level;
    }

    /** One partition of the edges into groups. A group that is coupled to no other is settled, and goes no higher. */
    private static final class Level {
        private final double[] curvatures;
        private final double[] strongest;
        private final int[] partners;
        private final int[] parents;
        private @Nullable Level above;

        Level(int groups) {
            curvatures = new double[groups];
            strongest = new double[groups];
            partners = new int[groups];
            parents = new int[groups];
        }

        void couple(int group, int other, double strength) {
            if (group != other && strength > 0) {
                pull(group, other, strength);
                pull(other, group, strength);
            }
        }

        private void pull(int group, int other, double strength) {
            curvatures[group] += strength;
            if (strength > strongest[group]) {
                strongest[group] = strength;
                partners[group] = other;
            }
        }

        /** Joins each group with its partner, and returns the number of groups that this makes. */
        int merge() {
            int[] coupled = IntStream.range(0, parents.length)
                    .filter(group -> strongest[group] > 0)
                    .toArray();
            UnionFind joined = new UnionFind(parents.length);
            for (int group : coupled) {
                joined.union(group, partners[group]);
            }
            Arrays.fill(parents, SETTLED);
            int merged = 0;
            for (int group : coupled) {
                int representative = joined.find(group);
                if (parents[representative] == SETTLED) {
                    parents[representative] = merged++;
                }
                parents[group] = parents[representative];
            }
            return merged;
        }

        double[] correction(double[] residual) {
            double[] correction = new double[residual.length];
            Arrays.setAll(correction, group -> residual[group] / curvatures[group]);
            if (above != null) {
                double[] coarse = above.correction(gathered(residual, above.curvatures.length));
                for (int group = 0; group < parents.length; group++) {
                    correction[group] += parents[group] == SETTLED ? 0 : coarse[parents[group]];
                }
            }
            return correction;
        }

        private double[] gathered(double[] residual, int groupsAbove) {
            double[] sums = new double[groupsAbove];
            for (int group = 0; group < parents.length; group++) {
                if (parents[group] != SETTLED) {
                    sums[parents[group]] += residual[group];
                }
            }
            return sums;
        }
    }
}
