package io.github.copse.io.internal.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.format.FieldChoice;
import io.github.copse.format.GraphFormat;
import io.github.copse.format.GraphSink;
import io.github.copse.io.internal.input.Content;
import io.github.copse.io.internal.raster.grid.RasterReader;
import io.github.copse.io.internal.raster.tiff.BufferedBytes;
import io.github.copse.io.internal.raster.tiff.TiffReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;

/** An ESRI ASCII grid, or a GeoTIFF of one band. */
public final class RasterFormat implements GraphFormat {
    private static final int OPENING_BYTES = 512;

    /** Makes something of a file that holds a raster or text. */
    public interface Either<T> {
        T ofRaster(RasterReader reader) throws IOException;

        T ofText(InputStream text) throws IOException;
    }

    /** Hands a file's content over as what it is. */
    public static <T> T read(Content content, Either<T> parser) throws IOException {
        if (TiffReader.recognises(content.opening())) {
            return parser.ofRaster(open(content.bytes()));
        }
        PushbackInputStream text = new PushbackInputStream(content.text(), OPENING_BYTES);
        return AsciiGridReader.recognises(new String(peek(text), UTF_8))
                ? parser.ofRaster(open(text))
                : parser.ofText(text);
    }

    @Override
    public String name() {
        return "raster";
    }

    @Override
    public List<String> extensions() {
        return List.of("tif", "tiff");
    }

    @Override
    public boolean recognises(String opening) {
        return AsciiGridReader.recognises(opening);
    }

    @Override
    public boolean recognisesBytes(byte[] opening) {
        return TiffReader.recognises(opening);
    }

    @Override
    public void read(InputStream content, FieldChoice fields, GraphSink sink) throws IOException {
        ((RasterSink) sink).raster(open(content));
    }

    private static RasterReader open(InputStream content) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(content, OPENING_BYTES);
        return TiffReader.recognises(peek(stream))
                ? new TiffReader(new BufferedBytes(stream))
                : new AsciiGridReader(stream);
    }

    private static byte[] peek(PushbackInputStream stream) throws IOException {
        byte[] opening = stream.readNBytes(OPENING_BYTES);
        stream.unread(opening);
        return opening;
    }
}
