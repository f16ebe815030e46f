package io.github.copse.format;

import java.util.Locale;
import java.util.function.BiFunction;

/**
 * An option of reading, as a note or an error mentions it. A format writes {@code FORMAT.mention("edgelist")} into its
 * message, and the reader of the message sees {@code withFormat("edgelist")}, or whatever its program calls that option.
 * Later releases may add constants.
 */
public enum ReadOption {
    /** Names the format. */
    FORMAT("withFormat(\"%s\")"),
    /** Names the encoding. */
    ENCODING("withEncoding(%s)"),
    /** Names the file in an archive, or the sheet in a workbook. */
    MEMBER("withMember(\"%s\")"),
    /** Gives what separates a table's cells. */
    SEPARATOR("withSeparator('%s')"),
    /** Says that a table has a header. */
    HEADER("withHeader()"),
    /** Says that a table has no header. */
    NO_HEADER("withoutHeader()"),
    /** Names the column of first ends. */
    SOURCE("withSource(\"%s\")"),
    /** Names the column of second ends. */
    TARGET("withTarget(\"%s\")"),
    /** Names the column or attribute of weights. */
    WEIGHT("withWeight(\"%s\")"),
    /** Ignores the weights. */
    UNWEIGHTED("withoutWeights()"),
    /** Says what the weights stand for. */
    WEIGHTS_ARE("withWeightsAs(%S)"),
    /** Says how opposite arcs become an edge. */
    SYMMETRIZE("withSymmetrize(%S)");

    /** Control characters fence a mention off, since a message spells out any that a user's text holds. */
    private static final char START = '\002';

    private static final char END = '\003';

    private final String call;

    ReadOption(String call) {
        this.call = call;
    }

    /** Returns what stands for this option in a message until {@link #spell} words it. */
    public String mention() {
        return mention("");
    }

    /** Like {@link #mention()}, for the option with a value. */
    public String mention(String value) {
        return START + name() + " " + value.replace(START, '?').replace(END, '?') + END;
    }

    /** Words the option as a call of {@code ReadOptions}. The value may be empty. */
    public String inJava(String value) {
        boolean bare = value.isEmpty() && !call.endsWith("()");
        return "ReadOptions." + (bare ? call.substring(0, call.indexOf('(')) : String.format(Locale.ROOT, call, value));
    }

    /** Replaces each mention in a message by what {@code wording} makes of its option and value. */
    public static String spell(String message, BiFunction<ReadOption, String, String> wording) {
        String spelled = message;
        for (ReadOption option : values()) {
            String opening = START + option.name() + " ";
            for (int start = spelled.lastIndexOf(opening);
                    start >= 0;
                    start = spelled.lastIndexOf(opening, start - 1)) {
                int end = spelled.indexOf(END, start);
                if (end >= 0) {
                    String value = spelled.substring(start + opening.length(), end);
                    spelled = spelled.substring(0, start) + wording.apply(option, value) + spelled.substring(end + 1);
                }
            }
        }
        return spelled;
    }
}
