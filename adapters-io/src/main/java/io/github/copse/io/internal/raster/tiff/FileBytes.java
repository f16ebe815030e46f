package io.github.copse.io.internal.raster.tiff;

import java.io.EOFException;
import java.io.IOException;

/** A file that can be read anywhere. */
public interface FileBytes {
    /**
     * Returns so many bytes from an offset on.
     *
     * @throws EOFException before it takes any memory for them, if the file ends sooner
     */
    byte[] read(long offset, int length) throws IOException;
}
