package io.github.copse.io.internal.text;

import io.github.copse.error.InvalidInputException;

/** The wording that messages about files share. */
public final class Faults {
    /** Stands for the line of something that is on none, as in a binary file. */
    public static final long NO_LINE = 0;

    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Faults() {}

    public static InvalidInputException at(long line, String problem) {
        return new InvalidInputException(line == NO_LINE ? problem : "line " + line + ": " + problem);
    }

    /** Reports that a file holds another number of {@code things} than it declares. */
    public static InvalidInputException miscount(long declared, long found, String things) {
        String counts = "it declares " + declared + " " + things + " but holds " + found;
        return new InvalidInputException(
                (found < declared ? "the file is cut short: " : "the file is longer than it says: ") + counts);
    }

    /** Quotes a user's text so that it fits one line and cannot drive a terminal. */
    public static String quote(CharSequence text) {
        String shown =
                text.length() > LONGEST_QUOTE ? text.toString().substring(0, LONGEST_QUOTE) + "..." : text.toString();
        return "'" + printable(shown) + "'";
    }

    public static String quoteAll(Iterable<String> texts) {
        StringBuilder list = new StringBuilder();
        int count = 0;
        for (String text : texts) {
            if (count == LONGEST_LIST) {
                return list + ", ...";
            }
            list.append(count++ == 0 ? "" : ", ").append(quote(text));
        }
        return list.toString();
    }

    /** Spells out control characters. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                shown.append(c < 16 ? "\\x0" : "\\x").append(Integer.toHexString(c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** Returns {@code 1 arc} or {@code 2 arcs}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
