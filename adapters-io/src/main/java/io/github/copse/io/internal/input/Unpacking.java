package io.github.copse.io.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.format.ReadOption;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the wrappings off a file, knowing each by its first bytes and not by its name. What each layer may unpack to is
 * limited by the size of the file itself, so layers cannot multiply their allowances.
 */
final class Unpacking implements Closeable {
    private static final int TAR_MARK_AT = 257;

    private final Access access;
    private final CountedStream packed;
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private MemberChoice choice;
    private String place = "";

    /** The file that holds just the current layer, if there is one. */
    private @Nullable Path onDisk;

    private long packedOnDisk;

    /** Takes the file too if {@code bytes} are those of a plain one on disk. The stream stays open. */
    Unpacking(InputStream bytes, @Nullable Path file, Access access) {
        this.access = access;
        this.packed = new CountedStream(bytes);
        this.choice = access.member();
        this.onDisk = file;
    }

    Content unpack(String name) throws IOException {
        Content content = new Content(name, packed, access);
        for (int layers = 0; layers <= Limits.WRAPPINGS; layers++) {
            Content inner = unwrap(content);
            if (inner == null) {
                if (choice.asked() != null) {
                    access.note(
                            "the file is no archive or workbook, so " + ReadOption.MEMBER.mention() + " has no effect");
                }
                return content;
            }
            content = inner;
            onDisk = null;
        }
        throw new LimitExceededException(
                "the file is packed more than " + Limits.WRAPPINGS + " times; unpack it first");
    }

    /** Returns the members that were entered, as a message adds them to the file's name. */
    String place() {
        return place;
    }

    @Override
    public void close() throws IOException {
        Closeable last = opened.poll();
        if (last != null) {
            try {
                last.close();
            } finally {
                close();
            }
        }
    }

    private @Nullable Content unwrap(Content outer) throws IOException {
        String start = new String(outer.opening(), ISO_8859_1);
        if (start.startsWith("\037\213")) {
            return layer(outer.name(), new GzipStream(outer.bytes()));
        }
        if (start.startsWith("BZh") && start.startsWith("1AY&SY", 4)) {
            return layer(outer.name(), using(CommonsCompress.LIBRARY, () -> CommonsCompress.bzip2(outer.bytes())));
        }
        if (start.startsWith("\3757zXZ")) {
            return layer(outer.name(), using(Xz.LIBRARY, () -> Xz.open(outer.bytes())));
        }
        if (start.startsWith(NumpyArray.MARK)) {
            return new Content("", NumpyArray.asText(outer.bytes()), access);
        }
        if (start.startsWith("ustar\0", TAR_MARK_AT) || start.startsWith("ustar  \0", TAR_MARK_AT)) {
            Path file = spool(outer);
            return enter(using(CommonsCompress.LIBRARY, () -> CommonsCompress.tar(file)), "file");
        }
        boolean zip = start.startsWith("PK\003\004") || start.startsWith("PK\005\006");
        return zip && !NumpyArray.startsSparseMatrix(outer.opening()) ? unzip(spool(outer)) : null;
    }

    private Content unzip(Path file) throws IOException {
        ZipArchive zip = new ZipArchive(file);
        List<String> members = zip.members();
        if (!members.contains("[Content_Types].xml") && !members.contains("META-INF/manifest.xml")) {
            return enter(zip, "file");
        }
        opened.push(zip);
        if (members.stream().noneMatch(name -> name.startsWith("xl/workbook") && name.endsWith(".xml"))) {
            throw new InvalidInputException(
                    "the file is an office document, but no xlsx workbook; save the sheet as CSV or xlsx");
        }
        // The library unpacks the parts by itself, so they are measured first.
        Allowance allowance = allowance();
        for (String member : members) {
            try (InputStream part = allowance.bound(zip.open(member))) {
                part.transferTo(OutputStream.nullOutputStream());
            }
        }
        return enter(using(Workbook.LIBRARY, () -> Workbook.open(file)), "sheet");
    }

    private Content enter(Archive archive, String kind) throws IOException {
        opened.push(archive);
        String member = choice.among(archive.members(), kind, access::note);
        choice = choice.unasked();
        place += ", " + kind + " " + Faults.quote(member);
        return layer(member, archive.open(member));
    }

    private Content layer(String name, InputStream unpacked) throws IOException {
        opened.push(unpacked);
        return new Content(name, allowance().bound(unpacked), access);
    }

    private Allowance allowance() {
        return new Allowance(() -> Math.max(packed.count(), packedOnDisk));
    }

    /** An archive is listed before a member is read, which a stream does not allow. */
    private Path spool(Content archive) throws IOException {
        if (onDisk != null) {
            packedOnDisk = Files.size(onDisk);
            return onDisk;
        }
        Path copy = Files.createTempFile("copse", ".archive");
        opened.push(() -> Files.deleteIfExists(copy));
        try (OutputStream out = Files.newOutputStream(copy)) {
            allowance().bound(archive.bytes()).transferTo(out);
        }
        return copy;
    }

    private static <T> T using(String library, Opening<T> opening) throws IOException {
        try {
            return opening.open();
        } catch (NoClassDefFoundError e) {
            throw new InvalidInputException(
                    "a file of this kind needs the optional library " + library + "; add it, or unpack the file first",
                    e);
        }
    }

    private interface Opening<T> {
        T open() throws IOException;
    }
}
