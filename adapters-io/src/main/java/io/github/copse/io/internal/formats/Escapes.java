package io.github.copse.io.internal.formats;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How writers of GML and Pajek put awkward characters into a quoted label. Neither format lays that down. */
final class Escapes {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|amp|quot|lt|gt|apos);");

    private Escapes() {}

    /** Replaces the character references of XML. */
    static String resolve(String text) {
        return text.indexOf('&') < 0 ? text : ENTITY.matcher(text).replaceAll(Escapes::character);
    }

    /**
     * Tells whether the quote after a backslash is part of the label, given the text after it. Some writers escape
     * quotes so, and others end a label in a backslash. It is if the line's next quote can only close a label.
     */
    static boolean quoteIsEscaped(CharSequence rest) {
        for (int at = 0; at < rest.length() && rest.charAt(at) != '\n' && rest.charAt(at) != '\r'; at++) {
            if (rest.charAt(at) == '"') {
                return at == 0 || !CharacterCursor.isSpace(rest.charAt(at - 1));
            }
        }
        return false;
    }

    /** Returns the label whose opening quote is at {@code start}, and what follows it on the line. */
    static String[] splitLabel(String line, int start) {
        StringBuilder label = new StringBuilder();
        for (int at = start + 1; at < line.length(); at++) {
            if (line.startsWith("\\\"", at) && quoteIsEscaped(line.substring(at + 2))) {
                at++;
            } else if (line.charAt(at) == '"' && (at + 1 == line.length() || line.charAt(at + 1) <= ' ')) {
                return new String[] {resolve(label.toString()), line.substring(at + 1)};
            }
            label.append(line.charAt(at));
        }
        return new String[0];
    }

    private static String character(MatchResult entity) {
        String name = entity.group(1);
        int code = switch (name) {
            case "amp" -> '&';
            case "quot" -> '"';
            case "lt" -> '<';
            case "gt" -> '>';
            case "apos" -> '\'';
            default ->
                Character.isDigit(name.charAt(1))
                        ? Integer.parseInt(name.substring(1))
                        : Integer.parseInt(name.substring(2), 16);
        };
        return Matcher.quoteReplacement(Character.isValidCodePoint(code) ? Character.toString(code) : entity.group());
    }
}
