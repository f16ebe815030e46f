package io.github.copse.io.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.io.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;

/** Steps through the characters of a format whose lines do not matter, counts the lines, and gathers a token. */
final class CharacterCursor {
    private static final int FARTHEST_LOOK = 1 << 10;

    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder token = new StringBuilder();
    private int position;
    private int filled;
    private long line = 1;
    private int previous;

    CharacterCursor(InputStream text) {
        reader = new InputStreamReader(text, UTF_8);
    }

    static boolean isSpace(int c) {
        return c <= ' ' || c == '\u00A0';
    }

    /** Returns the next character without passing it, or -1 at the end. */
    int peek() throws IOException {
        return peek(0);
    }

    /** Returns the character so many after the next, or -1 beyond the end. */
    int peek(int distance) throws IOException {
        if (position + distance >= filled) {
            refill();
        }
        return position + distance < filled ? buffer[position + distance] : -1;
    }

    /** Returns some hundreds of the coming characters, which are valid until the cursor moves. */
    CharSequence ahead() throws IOException {
        if (position + FARTHEST_LOOK > filled) {
            refill();
        }
        return CharBuffer.wrap(buffer, position, Math.min(FARTHEST_LOOK, filled - position));
    }

    /** Passes a character that a look ahead has shown. */
    char take() {
        char c = buffer[position++];
        line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        previous = c;
        return c;
    }

    /** Passes a character, and adds it to the token. */
    void keep() {
        if (token.length() == Limits.LINE_BYTES) {
            throw Limits.tooLong(line);
        }
        token.append(take());
    }

    void skipLine() throws IOException {
        for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
            take();
        }
    }

    void startToken() {
        token.setLength(0);
    }

    String token() {
        return token.toString();
    }

    long line() {
        return line;
    }

    private void refill() throws IOException {
        System.arraycopy(buffer, position, buffer, 0, filled - position);
        filled -= position;
        position = 0;
        for (int count = 0; count >= 0 && filled < FARTHEST_LOOK; filled += Math.max(0, count)) {
            count = reader.read(buffer, filled, buffer.length - filled);
        }
    }
}
