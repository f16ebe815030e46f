package io.github.copse.io.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a file's encoding from its byte-order mark, the user's word, its zero bytes or its XML declaration. */
final class Decoding {
    private static final int OPENING_BYTES = 256;

    private Decoding() {}

    static InputStream toUtf8(InputStream bytes, @Nullable Charset given, Consumer<String> notes) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(bytes, OPENING_BYTES);
        byte[] first = stream.readNBytes(OPENING_BYTES);
        stream.unread(first);
        String opening = new String(first, ISO_8859_1);
        Charset charset = byMark(opening);
        if (charset != null) {
            stream.skipNBytes("\uFEFF".getBytes(charset).length);
        } else {
            charset = given != null ? given : byContent(opening);
        }
        return new Utf8Repair(charset.equals(UTF_8) ? stream : new Transcoded(stream, charset), notes);
    }

    private static @Nullable Charset byMark(String opening) {
        if (opening.startsWith("\357\273\277")) {
            return UTF_8;
        }
        if (opening.startsWith("\377\376")) {
            return opening.startsWith("\0\0", 2) ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if (opening.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32BE");
        }
        return opening.startsWith("\376\377") ? UTF_16BE : null;
    }

    private static Charset byContent(String opening) {
        int[] zeros = new int[2];
        for (int i = 0; i < opening.length(); i++) {
            zeros[i % 2] += opening.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > opening.length() / 8) {
            return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
        }
        return opening.startsWith("<?xml") ? declaredInXml(opening) : UTF_8;
    }

    private static Charset declaredInXml(String opening) {
        Matcher declared =
                Pattern.compile("[^>]*encoding\\s*=\\s*[\"']([^\"']*)").matcher(opening);
        // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
        if (!declared.lookingAt() || declared.group(1).regionMatches(true, 0, "utf", 0, 3)) {
            return UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "line 1: the encoding " + Faults.quote(declared.group(1)) + " is unknown", e);
        }
    }

    private static final class Transcoded extends BlockStream {
        private final char[] chars = new char[BLOCK_BYTES + 1];
        private final Reader reader;

        Transcoded(InputStream source, Charset charset) {
            super(source);
            reader = new InputStreamReader(source, charset.newDecoder());
        }

        @Override
        @Nullable
        ByteBuffer nextBlock(InputStream from) throws IOException {
            int count = reader.read(chars, 0, BLOCK_BYTES);
            if (count < 0) {
                return null;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, reader.read(chars, count, 1));
            }
            return ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
        }
    }
}
