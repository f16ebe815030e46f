package io.github.copse.cli.internal;

import io.github.copse.error.CopseException;
import io.github.copse.error.DisconnectedGraphException;
import io.github.copse.error.ImpossibleConditionException;
import io.github.copse.error.Remedy;
import io.github.copse.io.NamedGraph;

/** Words the library's remedies in terms of flags. A command overrides {@link Command#advise} where it knows better. */
final class Advice {
    private Advice() {}

    static String message(CopseException refusal) {
        return refusal.message(Advice::of);
    }

    /** Also names vertices and edges as the user's file does. */
    static String message(CopseException refusal, NamedGraph input) {
        if (refusal instanceof ImpossibleConditionException impossible) {
            return impossible.reason() + ": " + Naming.edges(input, impossible.edges());
        }
        if (refusal instanceof DisconnectedGraphException apart
                && apart.isolatedVertex().isPresent()) {
            String vertex = Naming.vertex(input, apart.isolatedVertex().getAsInt());
            return apart.reason() + ", and vertex " + vertex + " has no edges"
                    + message(apart).substring(apart.problem().length());
        }
        return message(refusal);
    }

    static String of(Remedy remedy) {
        return switch (remedy) {
            case MORE_HEAP -> "raise the heap limit, as in COPSE_JAVA_OPTS=-Xmx16g";
            case JVM_BACK_END -> "give --backend jvm";
            // A command that has a way without a factor says so itself.
            case WITHOUT_FACTOR -> Remedy.SMALLER_GRAPH.advice();
            case AUTO_METHOD -> "sample by --method auto";
            case LOG_COUNT -> "leave out --exact, which gives the logarithm of the count";
            case LARGER_EPSILON -> "raise --epsilon";
            case LARGER_TOLERANCE -> "raise --tolerance";
            case LARGER_ERROR -> "raise --error";
            case EXACT_RESULT -> "ask for the exact result with --epsilon 0";
            case PRACTICAL_ACCURACY -> "give --accuracy practical";
            case FOREST -> "give --forest for a tree in each";
            case LARGEST_COMPONENT -> "give --largest-component to keep only the largest";
            case LARGER_IMBALANCE -> "raise --imbalance";
            case FEWER_PARTS -> "lower --parts";
            case STARTING_PLAN -> "give a balanced plan with --start";
            case FEWER_CHAINS -> "lower --chains";
            default -> remedy.advice();
        };
    }
}
