package io.github.copse.spark.internal;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.ReadOption;
import io.github.copse.io.internal.input.Access;
import io.github.copse.io.internal.input.InputFile;
import io.github.copse.io.internal.input.MemberChoice;
import io.github.copse.io.internal.raster.RasterFormat;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.raster.tiff.FileBytes;
import io.github.copse.io.internal.raster.tiff.TiffReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A raster's file, which any executor can open. Of a GeoTIFF that is not packed, only the blocks in use are read. */
record RasterSource(
        String name,
        SerializableConfiguration files,
        @Nullable String encoding,
        @Nullable String member) implements Serializable {
    private static final int SIGNATURE_BYTES = 4;

    /** Makes something of the raster. */
    interface Use<T> {
        T of(RasterReader reader) throws IOException;
    }

    /** Says nothing, since the driver has given the notes already. */
    <T> T read(Use<T> use) throws IOException {
        Charset charset = encoding == null ? null : Charset.forName(encoding);
        return read(new Access(charset, MemberChoice.ofGraph(member), ReadOption::inJava, note -> {}), use);
    }

    <T> T read(Access access, Use<T> use) throws IOException {
        Path path = new Path(name);
        FileSystem system = path.getFileSystem(files.value());
        long size = system.getFileStatus(path).getLen();
        try (FSDataInputStream stream = system.open(path)) {
            FileBytes anywhere = (offset, length) -> {
                if (offset > size - length) {
                    throw new EOFException();
                }
                byte[] bytes = new byte[length];
                stream.readFully(offset, bytes);
                return bytes;
            };
            boolean tiff = size >= SIGNATURE_BYTES && TiffReader.recognises(anywhere.read(0, SIGNATURE_BYTES));
            return InputFile.read(
                    stream,
                    name,
                    access,
                    content -> tiff ? use.of(new TiffReader(anywhere)) : RasterFormat.read(content, onlyRaster(use)));
        }
    }

    private static <T> RasterFormat.Either<T> onlyRaster(Use<T> use) {
        return new RasterFormat.Either<>() {
            @Override
            public T ofRaster(RasterReader reader) throws IOException {
                return use.of(reader);
            }

            @Override
            public T ofText(InputStream text) {
                throw new InvalidInputException("it is not a raster, and only a raster can be shared out in tiles");
            }
        };
    }
}
