package io.github.copse.io.internal.formats;

import static io.github.copse.io.internal.formats.CharacterCursor.isSpace;

import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;

/** Splits GML into brackets, words and strings. */
final class GmlTokens {
    enum Kind {
        OPEN,
        CLOSE,
        WORD,
        STRING,
        END
    }

    private final CharacterCursor cursor;

    GmlTokens(InputStream text) {
        cursor = new CharacterCursor(text);
    }

    Kind next() throws IOException {
        skipSpaceAndComments();
        cursor.startToken();
        int first = cursor.peek();
        if (first < 0) {
            return Kind.END;
        }
        if (first == '[' || first == ']') {
            cursor.keep();
            return first == '[' ? Kind.OPEN : Kind.CLOSE;
        }
        if (first == '"') {
            readString();
            return Kind.STRING;
        }
        for (int c = first; !isSpace(c) && c != '[' && c != ']' && c != '"'; c = cursor.peek()) {
            cursor.keep();
        }
        return Kind.WORD;
    }

    /** Returns the last token, with the character entities of a string resolved. */
    String text() {
        return Escapes.resolve(cursor.token());
    }

    long line() {
        return cursor.line();
    }

    private void readString() throws IOException {
        long start = line();
        cursor.take();
        for (int c = cursor.peek(); c != '"'; c = cursor.peek()) {
            if (c < 0) {
                throw Faults.at(start, "a quote is never closed, so the file may be cut short");
            }
            if (c == '\\' && cursor.peek(1) == '"') {
                CharSequence ahead = cursor.ahead();
                if (Escapes.quoteIsEscaped(ahead.subSequence(2, ahead.length()))) {
                    cursor.take();
                }
            }
            cursor.keep();
        }
        cursor.take();
    }

    private void skipSpaceAndComments() throws IOException {
        for (int c = cursor.peek(); c >= 0 && (isSpace(c) || c == '#' || c == '`'); c = cursor.peek()) {
            if (isSpace(c)) {
                cursor.take();
            } else {
                cursor.skipLine();
            }
        }
    }
}
