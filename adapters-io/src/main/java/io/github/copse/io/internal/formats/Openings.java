package io.github.copse.io.internal.formats;

import io.github.copse.io.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Looks at the start of a file. Every format does so for every file, so this avoids regular expressions. */
final class Openings {
    /** The opening of a long file has 32 KB, and a character takes at most three bytes. */
    private static final int SHORTEST_PART = 10_000;

    private Openings() {}

    /** Returns the first line that is neither blank nor starts with one of the comment marks, stripped. */
    static String firstLine(String opening, String commentMarks) {
        StringTokenizer lines = new StringTokenizer(opening, "\r\n");
        while (lines.hasMoreTokens()) {
            String line = lines.nextToken().strip();
            if (!line.isEmpty() && commentMarks.indexOf(line.charAt(0)) < 0) {
                return line;
            }
        }
        return "";
    }

    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringTokenizer tokens = new StringTokenizer(line, " \t\u00A0");
        while (tokens.hasMoreTokens()) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    /** Returns the words of each line, leaving out a last line that the end of a long opening may have cut. */
    static List<List<String>> wholeLines(String opening) {
        int end = isWholeFile(opening) ? opening.length() : opening.lastIndexOf('\n') + 1;
        List<List<String>> lines = new ArrayList<>();
        for (String line : opening.substring(0, end).lines().toList()) {
            lines.add(words(line));
        }
        return lines;
    }

    /** Tells whether an opening is so short that it must be all of its file. */
    static boolean isWholeFile(String opening) {
        return opening.length() < SHORTEST_PART;
    }

    /** Tells whether the current line is blank, a comment after {@code "# "}, or a code fence. */
    static boolean isRemark(Lines lines) {
        byte first = lines.firstByte();
        return first == 0
                || ((first == '#' || first == '`')
                        && (lines.text().startsWith("# ") || lines.text().startsWith("```")));
    }

    static boolean startsWithIgnoringCase(String text, String prefix) {
        return text.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    static boolean isXml(String opening, String root) {
        return firstLine(opening, "").startsWith("<")
                && (opening.contains("<" + root) || opening.contains(":" + root + " "));
    }
}
