package io.github.copse.internal.factor.ordering;

/**
 * How large a factor may be, so that the search for an order can stop early on a graph that has no such factor.
 *
 * @param entries the most numbers in the whole factor
 * @param front the most vertices in one dense front
 */
public record SizeLimit(double entries, double front) {
    public static SizeLimit onEntries(double entries) {
        return new SizeLimit(entries, Double.POSITIVE_INFINITY);
    }

    /** For a factor that is not stored. */
    public static SizeLimit onFronts(double front) {
        return new SizeLimit(Double.POSITIVE_INFINITY, front);
    }

    public boolean allows(double someEntries, double someFront) {
        return someEntries <= entries && someFront <= front;
    }
}
