package io.github.copse.io.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.copse.error.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file. Unlike the JDK's class, it holds each member against its checksum. */
final class ZipArchive implements Archive {
    private final ZipFile zip;

    ZipArchive(Path file) throws IOException {
        zip = open(file);
    }

    @Override
    public List<String> members() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory() && entry.getSize() != 0)
                .map(ZipEntry::getName)
                .toList();
    }

    @Override
    public InputStream open(String member) throws IOException {
        ZipEntry entry = zip.getEntry(member);
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException maybeForItsNames) {
            // Windows writes names in a code page of its own, and any bytes are valid in this one.
            try {
                return new ZipFile(file.toFile(), ISO_8859_1);
            } catch (ZipException e) {
                throw new InvalidInputException(
                        "the zip archive or workbook is cut short, damaged or encrypted (" + e.getMessage()
                                + "); unpack it, or save the sheet as CSV",
                        e);
            }
        }
    }
}
