package io.github.copse.io.internal.raster.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.copse.error.InvalidInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of one image in a TIFF or BigTIFF file. A field is read when it is asked for. */
final class TiffDirectory {
    private static final int MOST_FIELDS = 1 << 16;
    private static final int LONGEST_FIELD = 1 << 28;

    private final FileBytes file;
    private final ByteOrder order;

    /** The bytes of an offset: 4, or 8 in a BigTIFF. */
    private final int word;

    private final Map<Integer, ByteBuffer> fields = new HashMap<>();
    private final long nextOffset;

    private TiffDirectory(FileBytes file, ByteOrder order, int word, long offset) throws IOException {
        this.file = file;
        this.order = order;
        this.word = word;
        int countBytes = word == Long.BYTES ? Long.BYTES : Short.BYTES;
        long count = unsigned(buffer(offset, countBytes), 0, countBytes);
        if (count < 0 || count > MOST_FIELDS) {
            throw damaged("a directory has " + count + " fields");
        }
        int entry = 4 + 2 * word;
        ByteBuffer entries = buffer(offset + countBytes, count * entry + word);
        for (int at = 0; at < count * entry; at += entry) {
            fields.put((int) unsigned(entries, at, 2), entries.slice(at, entry).order(order));
        }
        nextOffset = unsigned(entries, (int) count * entry, word);
    }

    static TiffDirectory first(FileBytes file) throws IOException {
        byte[] header = file.read(0, 8);
        ByteOrder order = header[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int word = header[2] + header[3] == '+' ? Long.BYTES : Integer.BYTES;
        return new TiffDirectory(
                file,
                order,
                word,
                unsigned(ByteBuffer.wrap(file.read(word, word)).order(order), 0, word));
    }

    static InvalidInputException damaged(String sign) {
        return new InvalidInputException("the TIFF file is damaged: " + sign);
    }

    @Nullable
    TiffDirectory next() throws IOException {
        return nextOffset == 0 ? null : new TiffDirectory(file, order, word, nextOffset);
    }

    ByteOrder order() {
        return order;
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    long integer(int tag, long otherwise) throws IOException {
        double[] values = numbers(tag);
        return values.length == 0 ? otherwise : (long) values[0];
    }

    /** Returns no numbers for a field that is absent. A double holds any offset that a file can have. */
    double[] numbers(int tag) throws IOException {
        ByteBuffer field = fields.get(tag);
        if (field == null) {
            return new double[0];
        }
        int type = (int) unsigned(field, 2, 2);
        int size = switch (type) {
            case Tags.BYTE, Tags.ASCII -> 1;
            case Tags.SHORT -> 2;
            case Tags.LONG -> 4;
            case Tags.DOUBLE, Tags.LONG8 -> 8;
            default -> throw damaged("field " + tag + " has type " + type);
        };
        long count = unsigned(field, 4, word);
        if (count < 0 || count > LONGEST_FIELD / size) {
            throw damaged("field " + tag + " has " + count + " values");
        }
        ByteBuffer data = count * size <= word
                ? field.slice(4 + word, word).order(order)
                : buffer(unsigned(field, 4 + word, word), count * size);
        double[] values = new double[(int) count];
        for (int i = 0; i < values.length; i++) {
            values[i] = type == Tags.DOUBLE ? data.getDouble(i * size) : (double) unsigned(data, i * size, size);
        }
        return values;
    }

    String text(int tag) throws IOException {
        double[] codes = numbers(tag);
        byte[] text = new byte[codes.length > 0 && codes[codes.length - 1] == 0 ? codes.length - 1 : codes.length];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) codes[i];
        }
        return new String(text, ISO_8859_1);
    }

    private ByteBuffer buffer(long offset, long length) throws IOException {
        return ByteBuffer.wrap(bytes(offset, length)).order(order);
    }

    byte[] bytes(long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > Integer.MAX_VALUE - 8) {
            throw damaged("it points to " + length + " bytes at " + offset);
        }
        return file.read(offset, (int) length);
    }

    static long unsigned(ByteBuffer data, int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(data.get(at));
            case 2 -> Short.toUnsignedLong(data.getShort(at));
            case 4 -> Integer.toUnsignedLong(data.getInt(at));
            default -> data.getLong(at);
        };
    }
}
