package io.github.copse.io.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** An array of numbers in NumPy's {@code npy} format: a mark, a Python dictionary that describes it, and its bytes. */
public final class NumpyArray {
    static final String MARK = "\223NUMPY";

    private static final int LONGEST_HEADER = 1 << 16;
    private static final int MOST_BYTES = Integer.MAX_VALUE - 8;
    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])(b1|[iu][1248]|f[48]|[SU]3)'");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\((?:(\\d{1,10}), *(\\d{1,10})?)?\\)");

    private final ByteBuffer bytes;
    private final char kind;
    private final int itemBytes;
    private final int rows;
    private final int columns;
    private final boolean byColumns;

    private NumpyArray(InputStream stream) throws IOException {
        String header = readHeader(stream);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find()) {
            throw new InvalidInputException("the NumPy array " + Faults.quote(header.strip())
                    + " is no vector or matrix of real numbers; convert it with astype(float)");
        }
        kind = type.group(2).charAt(0);
        itemBytes = (type.group(2).charAt(1) - '0') * (kind == 'U' ? Integer.BYTES : 1);
        double height = shape.group(1) == null ? 1 : Double.parseDouble(shape.group(1));
        double width = shape.group(2) == null ? 1 : Double.parseDouble(shape.group(2));
        if (Math.max(1, height) * Math.max(1, width) * itemBytes > MOST_BYTES) {
            throw new LimitExceededException("a NumPy array may take at most 2 GB; write it with scipy.io.mmwrite");
        }
        rows = (int) height;
        columns = (int) width;
        byColumns = header.contains("'fortran_order': True");
        Limits.requireHeap(2L * rows * columns * itemBytes, "the array");
        bytes = read(stream, rows * columns * itemBytes)
                .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** Tells whether a file starts as a zip archive does whose first member is part of a SciPy sparse matrix. */
    public static boolean startsSparseMatrix(byte[] opening) {
        String start = new String(opening, ISO_8859_1);
        int firstName = 30;
        return start.startsWith("PK\003\004")
                && List.of("indices", "row", "offsets", "format").stream()
                        .anyMatch(part -> start.startsWith(part + ".npy", firstName));
    }

    /** Reads the arrays of an {@code npz} archive, by name. */
    public static Map<String, NumpyArray> readAll(InputStream archive) throws IOException {
        CountedStream packed = new CountedStream(archive);
        Allowance allowance = new Allowance(packed::count);
        Map<String, NumpyArray> arrays = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(packed, ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                InputStream member = allowance.bound(zip);
                arrays.put(entry.getName().replace(".npy", ""), new NumpyArray(member));
                if (member.read() >= 0) {
                    throw new InvalidInputException("the array " + Faults.quote(entry.getName()) + " is damaged");
                }
            }
        }
        return arrays;
    }

    /** Reads a matrix, and spells it as a table. */
    static InputStream asText(InputStream stream) throws IOException {
        NumpyArray array = new NumpyArray(stream);
        return new RowsAsText(
                IntStream.range(0, array.rows).mapToObj(array::row).iterator());
    }

    public int size() {
        return rows * columns;
    }

    /** Returns an item of an array of integers. */
    public long whole(int index) {
        int at = index * itemBytes;
        boolean signed = kind == 'i';
        return switch (itemBytes) {
            case 1 -> signed ? bytes.get(at) : Byte.toUnsignedLong(bytes.get(at));
            case 2 -> signed ? bytes.getShort(at) : Short.toUnsignedLong(bytes.getShort(at));
            case 4 -> signed ? bytes.getInt(at) : Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }

    public boolean holdsIntegers() {
        return kind == 'i' || kind == 'u';
    }

    /** Spells an item so that it is read back exactly. */
    public String text(int index) {
        int at = index * itemBytes;
        if (kind == 'S' || kind == 'U') {
            return ascii(bytes.slice(at, itemBytes)).replace("\0", "");
        }
        if (kind != 'f') {
            return kind == 'u' ? Long.toUnsignedString(whole(index)) : Long.toString(whole(index));
        }
        double value = itemBytes == Float.BYTES ? bytes.getFloat(at) : bytes.getDouble(at);
        boolean whole = Double.isFinite(value) && value == Math.rint(value);
        return whole ? new BigDecimal(value).toPlainString() : Double.toString(value);
    }

    private List<String> row(int row) {
        return IntStream.range(0, columns)
                .mapToObj(column -> text(byColumns ? column * rows + row : row * columns + column))
                .toList();
    }

    private static String readHeader(InputStream stream) throws IOException {
        ByteBuffer start = read(stream, MARK.length() + 2);
        boolean firstVersion = start.get(MARK.length()) == 1;
        int length = firstVersion
                ? read(stream, Short.BYTES).getChar()
                : read(stream, Integer.BYTES).getInt();
        if (!ascii(start.duplicate()).startsWith(MARK) || length < 0 || length > LONGEST_HEADER) {
            throw new InvalidInputException("the header of the NumPy array is damaged");
        }
        return ascii(read(stream, length));
    }

    private static String ascii(ByteBuffer bytes) {
        return ISO_8859_1.decode(bytes).toString();
    }

    private static ByteBuffer read(InputStream stream, int count) throws IOException {
        byte[] bytes = stream.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
