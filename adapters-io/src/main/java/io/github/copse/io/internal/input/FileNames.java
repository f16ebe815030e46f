package io.github.copse.io.internal.input;

import java.util.Locale;
import java.util.Set;

/** What a file's name says about its content. */
public final class FileNames {
    private static final Set<String> PACKINGS = Set.of("gz", "bz2", "xz");

    private FileNames() {}

    /** Returns the extension in lower case, looking past that of compression. */
    public static String extension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String last = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
        return PACKINGS.contains(last) ? extension(fileName.substring(0, dot)) : last;
    }
}
