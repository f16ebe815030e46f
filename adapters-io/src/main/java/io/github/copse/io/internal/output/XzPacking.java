package io.github.copse.io.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs with XZ for Java, which is optional. */
final class XzPacking {
    /** The strongest of the fast presets. The next is several times slower on plans, which repeat themselves. */
    private static final int PRESET = 3;

    private XzPacking() {}

    static OutputStream around(OutputStream out) throws IOException {
        return new XZOutputStream(out, new LZMA2Options(PRESET));
    }

    static void finish(OutputStream packing) throws IOException {
        ((XZOutputStream) packing).finish();
    }
}
