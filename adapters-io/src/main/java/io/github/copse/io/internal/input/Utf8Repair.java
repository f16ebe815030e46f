package io.github.copse.io.internal.input;

import static io.github.copse.format.ReadOption.ENCODING;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.error.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes UTF-8 through, reads any other byte as Windows-1252, and refuses binary data. */
final class Utf8Repair extends BlockStream {
    private final ByteBuffer input = ByteBuffer.allocate(BLOCK_BYTES).limit(0);
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final Consumer<String> notes;
    private boolean noted;
    private long consumed;

    Utf8Repair(InputStream source, Consumer<String> notes) {
        super(source);
        this.notes = notes;
    }

    @Override
    @Nullable
    ByteBuffer nextBlock(InputStream from) throws IOException {
        input.compact();
        int count = from.read(input.array(), input.position(), input.remaining());
        input.position(input.position() + Math.max(count, 0)).flip();
        if (!input.hasRemaining()) {
            return count < 0 ? null : input;
        }
        // Both steps are intrinsics, so plain text is checked at full speed before the compiler has warmed up.
        String text = new String(input.array(), 0, input.limit(), UTF_8);
        if (text.indexOf(0) >= 0) {
            throw new InvalidInputException("the file holds a zero byte near byte " + (consumed + text.indexOf(0))
                    + ", so it is binary or damaged, not text");
        }
        consumed += Math.max(count, 0);
        return text.indexOf('\uFFFD') < 0 ? input : repaired(count < 0);
    }

    /** Leaves a character that the block's end has cut in two for the next block. */
    private ByteBuffer repaired(boolean last) {
        CharBuffer chars = CharBuffer.allocate(input.remaining());
        while (decoder.reset().decode(input, chars, last).isError()) {
            chars.put(windows1252(input.get()));
        }
        return ByteBuffer.wrap(chars.flip().toString().getBytes(UTF_8));
    }

    private char windows1252(byte code) {
        if (!noted) {
            noted = true;
            notes.accept("the text is not UTF-8, so it was read as Windows-1252; " + ENCODING.mention()
                    + " names another encoding");
        }
        char decoded = new String(new byte[] {code}, Charset.forName("windows-1252")).charAt(0);
        // The five unassigned codes must stay distinct, or two names could merge.
        return decoded == '\uFFFD' ? (char) (code & 0xFF) : decoded;
    }
}
