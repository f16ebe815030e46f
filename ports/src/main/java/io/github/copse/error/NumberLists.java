package io.github.copse.error;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Lists of edge or vertex numbers, short enough for a message of one line. */
final class NumberLists {
    private static final int SHOWN = 12;

    private NumberLists() {}

    static String abridged(String one, String several, int[] numbers) {
        String shown =
                Arrays.stream(numbers).limit(SHOWN).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        String more = numbers.length > SHOWN ? " and " + (numbers.length - SHOWN) + " more" : "";
        return (numbers.length == 1 ? one : several) + " " + shown + more;
    }
}
