package io.github.copse;

import io.github.copse.error.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a map is to be cut into connected parts, and what is summed over each. Immutable. An array has one value for each
 * vertex, and is checked where the rules meet a graph.
 *
 * <p>The rules can be serialised, to send them to a machine that runs the same release.
 */
public final class PartitionRules implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Never changed once it is here, and safely published by this final field. */
    private final Choices choices;

    private PartitionRules(Choices choices) {
        this.choices = choices;
    }

    /**
     * Asks for so many parts with equal numbers of vertices, to within 1%, by {@link PartitionMethod#FOREST}.
     *
     * @throws InvalidInputException for fewer than two
     */
    public static PartitionRules ofParts(int parts) {
        if (parts < 2) {
            throw new InvalidInputException("a plan has at least 2 parts, not " + parts);
        }
        return new PartitionRules(new Choices(parts));
    }

    /** Balances these populations instead of the numbers of vertices. They must be finite, and not negative. */
    public PartitionRules withPopulations(double[] values) {
        Choices changed = choices.copy();
        changed.populations = values.clone();
        return new PartitionRules(changed);
    }

    /**
     * Lets a part's population differ from the mean by at most this share of the mean.
     *
     * @throws InvalidInputException unless it is finite, and not negative
     */
    public PartitionRules withImbalance(double share) {
        if (!(share >= 0 && share < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("the imbalance must be a finite number of 0 or more, not " + share);
        }
        Choices changed = choices.copy();
        changed.imbalance = share;
        return new PartitionRules(changed);
    }

    /** Starts every chain at this plan, whose parts count from 0. Without one, each chain finds its own. */
    public PartitionRules withStart(int[] assignment) {
        Choices changed = choices.copy();
        changed.start = assignment.clone();
        return new PartitionRules(changed);
    }

    /** Chooses the chain. */
    public PartitionRules withMethod(PartitionMethod chosen) {
        Choices changed = choices.copy();
        changed.method = Objects.requireNonNull(chosen, "method");
        return new PartitionRules(changed);
    }

    /**
     * Also multiplies by {@code factor} the weight of each edge whose ends have different numbers here. A factor below
     * 1 favours plans that keep those regions whole.
     *
     * @throws InvalidInputException unless the factor is positive and finite
     */
    public PartitionRules withRegions(int[] regionOfVertex, double factor) {
        if (!(factor > 0 && factor < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("a region's factor must be positive and finite, not " + factor);
        }
        Choices changed = choices.copy();
        changed.regions = appended(choices.regions, regionOfVertex.clone());
        changed.regionFactors = Arrays.copyOf(choices.regionFactors, changed.regions.length);
        changed.regionFactors[choices.regions.length] = factor;
        return new PartitionRules(changed);
    }

    /**
     * Also sums these finite values over each part. Sums are exact in decimal, to 18 digits of the map's total.
     *
     * @throws InvalidInputException if a tally has this name already
     */
    public PartitionRules withTally(String name, double[] values) {
        if (tallyNames().contains(Objects.requireNonNull(name, "name"))) {
            throw new InvalidInputException("there are two tallies named '" + name + "'");
        }
        Choices changed = choices.copy();
        changed.tallyNames = appended(choices.tallyNames, name);
        changed.tallies = appended(choices.tallies, values.clone());
        return new PartitionRules(changed);
    }

    /** Returns the number of parts. */
    public int parts() {
        return choices.parts;
    }

    /** Returns the share of the mean by which a part's population may differ from it. */
    public double imbalance() {
        return choices.imbalance;
    }

    /** Returns the chain. */
    public PartitionMethod method() {
        return choices.method;
    }

    /** Tells whether a starting plan was given. */
    public boolean hasStart() {
        return choices.start != null;
    }

    /** Returns the names of the tallies, in the order in which {@link Partition#tally} numbers them. */
    public List<String> tallyNames() {
        return List.of(choices.tallyNames);
    }

    double @Nullable [] populations() {
        return choices.populations;
    }

    int @Nullable [] start() {
        return choices.start;
    }

    int[][] regions() {
        return choices.regions;
    }

    double regionFactor(int index) {
        return choices.regionFactors[index];
    }

    double[] tally(int index) {
        return choices.tallies[index];
    }

    private static <T> T[] appended(T[] items, T item) {
        T[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = item;
        return longer;
    }

    private static final class Choices implements Serializable {
        private static final long serialVersionUID = 1L;

        final int parts;
        double imbalance = 0.01;
        PartitionMethod method = PartitionMethod.FOREST;
        double @Nullable [] populations;
        int @Nullable [] start;
        int[][] regions = {};
        double[] regionFactors = {};
        String[] tallyNames = {};
        double[][] tallies = {};

        Choices(int parts) {
            this.parts = parts;
        }

        Choices copy() {
            Choices copy = new Choices(parts);
            copy.imbalance = imbalance;
            copy.method = method;
            copy.populations = populations;
            copy.start = start;
            copy.regions = regions;
            copy.regionFactors = regionFactors;
            copy.tallyNames = tallyNames;
            copy.tallies = tallies;
            return copy;
        }
    }
}
