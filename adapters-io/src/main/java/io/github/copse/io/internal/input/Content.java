package io.github.copse.io.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** What a file holds once it is unpacked. It is read once: as bytes, or as text. */
public final class Content {
    /** The marks of a tar file lie further in than those of any other. */
    private static final int OPENING_BYTES = 512;

    private final String name;
    private final PushbackInputStream bytes;
    private final byte[] opening;
    private final Access access;

    Content(String name, InputStream stream, Access access) throws IOException {
        this.name = name;
        this.access = access;
        bytes = new PushbackInputStream(stream, OPENING_BYTES);
        opening = bytes.readNBytes(OPENING_BYTES);
        bytes.unread(opening);
    }

    /** Returns the name whose extension hints at the format: in an archive, the member's. */
    public String name() {
        return name;
    }

    /** Returns the first few hundred bytes. */
    public byte[] opening() {
        return opening.clone();
    }

    public InputStream bytes() {
        return bytes;
    }

    /**
     * Returns valid UTF-8 with no byte-order mark.
     *
     * @throws io.github.copse.error.InvalidInputException naming the format, if it is a binary one that users have
     */
    public InputStream text() throws IOException {
        BinaryFiles.refuseKnown(opening);
        return Decoding.toUtf8(bytes, access.encoding(), access::note);
    }
}
