package io.github.copse.io.internal.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import io.github.copse.spi.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;

/** A cursor over the words of a text. It is itself the current word, so that a cell costs no allocation. */
final class GridTokens implements CharSequence {
    private static final Set<String> MISSING = Set.of("nan", "-nan", "na", "1.#qnan", "-1.#ind", "-nan(ind)");

    private final InputStream text;
    private final byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private int limit;
    private long line = 1;
    private boolean afterReturn;

    GridTokens(InputStream text) {
        this.text = text;
    }

    /** Moves to the next word, and tells whether there is one. At the end the word is empty. */
    boolean advance() throws IOException {
        for (start = end; (start < limit || refill()) && isBlank(buffer[start]); end = ++start) {
            line += buffer[start] == '\r' || (buffer[start] == '\n' && !afterReturn) ? 1 : 0;
            afterReturn = buffer[start] == '\r';
        }
        afterReturn = false;
        while ((end < limit || refill()) && !isBlank(buffer[end])) {
            end++;
        }
        return end > start;
    }

    long line() {
        return line;
    }

    String lowerCase() {
        return toString().toLowerCase(Locale.ROOT);
    }

    /** Returns the word's value, or NaN if it says that there is none. ArcGIS may write a decimal comma. */
    double number() {
        double value = Numbers.parse(this);
        if (Double.isNaN(value) && !MISSING.contains(lowerCase())) {
            value = Numbers.parse(toString().replace(',', '.'));
            if (Double.isNaN(value) || charAt(0) == ',' || charAt(length() - 1) == ',') {
                throw Faults.at(line, Faults.quote(this) + " is not a number; spaces must separate a grid's values");
            }
        }
        return value;
    }

    @Override
    public int length() {
        return end - start;
    }

    @Override
    public char charAt(int index) {
        return (char) (buffer[start + index] & 0xFF);
    }

    @Override
    public CharSequence subSequence(int from, int to) {
        return new String(buffer, start + from, to - from, UTF_8);
    }

    @Override
    public String toString() {
        return new String(buffer, start, end - start, UTF_8);
    }

    /** Old editors end a file with the control character 26. */
    private static boolean isBlank(byte character) {
        return character >= 0 && character <= ' ';
    }

    private boolean refill() throws IOException {
        Cancellation.check();
        if (length() == buffer.length) {
            throw Faults.at(line, Faults.quote(this) + " is too long for a number");
        }
        System.arraycopy(buffer, start, buffer, 0, length());
        end -= start;
        start = 0;
        limit = end + text.readNBytes(buffer, end, buffer.length - end);
        return limit > end;
    }
}
