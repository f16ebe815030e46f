package io.github.copse.io.internal.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks every member of a gzip file (RFC 1952). The JDK's class takes a later member whose header is cut short or
 * damaged for the end of the file, and so loses edges in silence.
 */
final class GzipStream extends BlockStream {
    private static final int MARK_AND_METHOD = 0x088B1F;
    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private final InputStream source;
    private final ByteBuffer packed = ByteBuffer.allocate(BLOCK_BYTES).limit(0);
    private final byte[] block = new byte[BLOCK_BYTES];
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private boolean inMember;

    GzipStream(InputStream source) {
        super(source);
        this.source = source;
    }

    @Override
    @Nullable
    ByteBuffer nextBlock(InputStream from) throws IOException {
        if (!inMember && !startMember()) {
            inflater.end();
            return null;
        }
        requireInput();
        inflater.setInput(packed);
        int count;
        try {
            count = inflater.inflate(block);
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
        checksum.update(block, 0, count);
        inMember = !inflater.finished();
        if (!inMember && (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten())) {
            throw new ZipException("wrong checksum");
        }
        return ByteBuffer.wrap(block, 0, count);
    }

    private boolean startMember() throws IOException {
        // Tapes pad with zeros, and servers add a line end.
        while (hasInput() && "\0\r\n".indexOf(packed.get(packed.position())) >= 0) {
            packed.get();
        }
        if (!hasInput()) {
            return false;
        }
        if (number(3) != MARK_AND_METHOD) {
            throw new ZipException("something else follows the end of the gzip data");
        }
        int flags = number(1);
        skipBytes(6);
        skipBytes((flags & HAS_EXTRA) == 0 ? 0 : number(2));
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        skipBytes((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
        inflater.reset();
        checksum.reset();
        return true;
    }

    private void skipBytes(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            number(1);
        }
    }

    /** Reads so many bytes, the lowest first. */
    private int number(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            requireInput();
            value |= (packed.get() & 0xFF) << (Byte.SIZE * i);
        }
        return value;
    }

    private void requireInput() throws IOException {
        if (!hasInput()) {
            throw new EOFException();
        }
    }

    private boolean hasInput() throws IOException {
        if (!packed.hasRemaining()) {
            packed.clear().limit(Math.max(0, source.read(packed.array())));
        }
        return packed.hasRemaining();
    }
}
