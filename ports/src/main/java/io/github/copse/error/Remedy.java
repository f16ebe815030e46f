package io.github.copse.error;

/**
 * A way round a refusal. A program can act on it, and an interface with options of its own can word it in their terms.
 * Later releases may add constants.
 */
public enum Remedy {
    /** Give the Java virtual machine more memory. */
    MORE_HEAP("raise the heap limit (-Xmx)"),

    /** Use the default back end, which has the fewest limits. */
    JVM_BACK_END("choose the back end jvm (Settings.withBackend)"),

    /** Ask for less. No other method would serve. */
    SMALLER_GRAPH("take a smaller graph"),

    /** Take a raster with fewer cells. */
    COARSER_RASTER("crop the raster, or make its cells larger"),

    /** Ask about fewer sites at once, or about sites with shorter borders. */
    FEWER_SITES("ask for the pairs of fewer sites at a time, or merge large regions for good"),

    /** Ask for a method that needs no factorisation. */
    WITHOUT_FACTOR("do without a factor: sample by method auto, or use Copse.estimates or Copse.approximations"),

    /** Let Copse choose how to sample. */
    AUTO_METHOD("sample by the method auto (Settings.withMethod)"),

    /** Ask for the count as a logarithm. */
    LOG_COUNT("take the logarithm of the count (Copse.count), which needs no exact digits"),

    /** Allow a larger error. */
    LARGER_EPSILON("raise epsilon"),

    /** Allow an estimate a larger absolute error. */
    LARGER_ERROR("allow a larger error"),

    /** Allow an iteration a larger error. */
    LARGER_TOLERANCE("raise the tolerance"),

    /** Ask for the exact result, which is cheaper here. */
    EXACT_RESULT("ask for the exact result"),

    /** Have the error measured instead of proven. */
    PRACTICAL_ACCURACY("ask for the practical accuracy (Settings.withAccuracy)"),

    /** Draw a tree in each component. */
    FOREST("draw a tree in each (Settings.withForest)"),

    /** Leave out all but the largest component. */
    LARGEST_COMPONENT("keep only the largest (NamedGraph.largestComponent)"),

    /** Connect a map's islands to the rest. */
    JOIN_PIECES("add edges that join the pieces"),

    /** Let the parts' populations differ more. */
    LARGER_IMBALANCE("allow a larger imbalance (PartitionRules.withImbalance)"),

    /** Cut the map into fewer parts. */
    FEWER_PARTS("ask for fewer parts"),

    /** Give the chains a balanced plan to start from. */
    STARTING_PLAN("give a starting plan (PartitionRules.withStart)"),

    /** Run fewer chains at once. */
    FEWER_CHAINS("run fewer chains at once (ChainSchedule.withChains)");

    private final String advice;

    Remedy(String advice) {
        this.advice = advice;
    }

    /** Returns the remedy in words, for a caller of the library. */
    public String advice() {
        return advice;
    }
}
