package io.github.copse.io.internal.formats;

import static io.github.copse.io.internal.formats.CharacterCursor.isSpace;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;

/** Splits DOT into ids and marks, and always stands on the next of them. */
final class DotTokens {
    private enum Kind {
        WORD,
        STRING,
        MARK,
        END
    }

    private final CharacterCursor cursor;
    private Kind kind = Kind.END;
    private String text = "";
    private long line;

    DotTokens(InputStream source) throws IOException {
        cursor = new CharacterCursor(source);
        advance();
    }

    /** Tells whether the next token is this mark or keyword. */
    boolean isAt(String expected) {
        return kind != Kind.STRING && text.equalsIgnoreCase(expected);
    }

    boolean isAtId() {
        return kind == Kind.WORD || kind == Kind.STRING;
    }

    boolean isAtEnd() {
        return kind == Kind.END;
    }

    /** Passes the next token if it is this mark or keyword, and tells whether it did. */
    boolean skip(String expected) throws IOException {
        boolean found = isAt(expected);
        if (found) {
            advance();
        }
        return found;
    }

    void require(String expected) throws IOException {
        if (!skip(expected)) {
            throw unexpected(expected);
        }
    }

    String id() throws IOException {
        if (!isAtId()) {
            throw unexpected("a name");
        }
        String id = text;
        advance();
        return id;
    }

    long line() {
        return line;
    }

    InvalidInputException unexpected(String expected) {
        return Faults.at(
                line,
                isAtEnd() ? "the file is cut short" : "expected " + expected + ", but found " + Faults.quote(text));
    }

    private void advance() throws IOException {
        skipSpaceAndComments();
        line = cursor.line();
        cursor.startToken();
        int first = cursor.peek();
        kind = first < 0 ? Kind.END : first == '"' || first == '<' ? Kind.STRING : Kind.WORD;
        if (first == '"') {
            readStrings();
        } else if (first == '<') {
            readHtml();
        } else if (first == '-' && (cursor.peek(1) == '-' || cursor.peek(1) == '>')) {
            kind = Kind.MARK;
            cursor.keep();
            cursor.keep();
        } else if (first == '-' || isInWord(first)) {
            readWord();
        } else if (first >= 0) {
            kind = Kind.MARK;
            cursor.keep();
        }
        text = cursor.token();
    }

    /** DOT's numbers have no exponent, but programs write {@code 1e-05} all the same. */
    private void readWord() throws IOException {
        boolean number = "-.0123456789".indexOf(cursor.peek()) >= 0;
        do {
            boolean exponent = number
                    && (cursor.peek() | ' ') == 'e'
                    && (cursor.peek(1) == '-' || cursor.peek(1) == '+')
                    && Character.isDigit(cursor.peek(2));
            if (exponent) {
                cursor.keep();
            }
            cursor.keep();
        } while (isInWord(cursor.peek()));
    }

    /** A plus sign joins strings, and a backslash at the end of a line joins lines. */
    private void readStrings() throws IOException {
        do {
            cursor.take();
            while (cursor.peek() != '"') {
                readCharacter();
            }
            cursor.take();
            skipSpaceAndComments();
        } while (isJoined());
    }

    private void readCharacter() throws IOException {
        requireMore();
        int escaped = cursor.peek() == '\\' ? cursor.peek(1) : 0;
        if (escaped == '\n' || escaped == '\r') {
            cursor.take();
            if (cursor.take() == '\r' && cursor.peek() == '\n') {
                cursor.take();
            }
            return;
        }
        if (escaped == '"') {
            cursor.take();
        } else if (escaped == '\\') {
            cursor.keep();
        }
        cursor.keep();
    }

    private boolean isJoined() throws IOException {
        if (cursor.peek() != '+') {
            return false;
        }
        cursor.take();
        skipSpaceAndComments();
        return cursor.peek() == '"';
    }

    private void readHtml() throws IOException {
        cursor.take();
        for (int depth = 1; depth > 1 || cursor.peek() != '>'; cursor.keep()) {
            requireMore();
            depth += cursor.peek() == '<' ? 1 : cursor.peek() == '>' ? -1 : 0;
        }
        cursor.take();
    }

    private void skipSpaceAndComments() throws IOException {
        for (int c = cursor.peek(); c >= 0; c = cursor.peek()) {
            if (isSpace(c)) {
                cursor.take();
            } else if (c == '#' || c == '`' || (c == '/' && cursor.peek(1) == '/')) {
                cursor.skipLine();
            } else if (c == '/' && cursor.peek(1) == '*') {
                skipBlockComment();
            } else {
                return;
            }
        }
    }

    private void skipBlockComment() throws IOException {
        cursor.take();
        do {
            cursor.take();
            requireMore();
        } while (cursor.peek() != '*' || cursor.peek(1) != '/');
        cursor.take();
        cursor.take();
    }

    private void requireMore() throws IOException {
        if (cursor.peek() < 0) {
            throw Faults.at(line, "a quote or comment is never closed, so the file may be cut short");
        }
    }

    private static boolean isInWord(int c) {
        return !isSpace(c) && (c >= 0x80 || c == '_' || c == '.' || Character.isLetterOrDigit(c));
    }
}
