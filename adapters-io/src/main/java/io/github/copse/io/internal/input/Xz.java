package io.github.copse.io.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.XZInputStream;

/** All that needs XZ for Java, which is optional. */
final class Xz {
    static final String LIBRARY = "org.tukaani:xz";

    /** Four times what {@code xz -9} needs. A file may ask for gigabytes in its header. */
    private static final int MOST_KILOBYTES = 1 << 18;

    private Xz() {}

    static InputStream open(InputStream packed) throws IOException {
        return new XZInputStream(new BufferedInputStream(packed), MOST_KILOBYTES);
    }
}
