package io.github.copse.io.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** All that needs Commons Compress, which is optional. */
final class CommonsCompress {
    static final String LIBRARY = "org.apache.commons:commons-compress";

    private CommonsCompress() {}

    static InputStream bzip2(InputStream packed) throws IOException {
        return new BZip2CompressorInputStream(new BufferedInputStream(packed), true);
    }

    static Archive tar(Path file) throws IOException {
        return new Tar(new TarFile(file));
    }

    private static final class Tar implements Archive {
        private final TarFile tar;

        /** Of two entries with one name the later counts, as when the archive is unpacked. */
        private final Map<String, TarArchiveEntry> entries = new LinkedHashMap<>();

        Tar(TarFile tar) {
            this.tar = tar;
            for (TarArchiveEntry entry : tar.getEntries()) {
                if (entry.isFile() && entry.getSize() > 0) {
                    entries.put(entry.getName(), entry);
                }
            }
        }

        @Override
        public List<String> members() {
            return List.copyOf(entries.keySet());
        }

        @Override
        public InputStream open(String member) throws IOException {
            return tar.getInputStream(entries.get(member));
        }

        @Override
        public void close() throws IOException {
            tar.close();
        }
    }
}
