package io.github.copse.io.internal.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.output.OutputFile;
import io.github.copse.io.internal.raster.grid.CoordinateSystem;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The {@code .prj} file that holds the projection of the ASCII grid beside it. */
public final class ProjectionFile {
    /** A GeoTIFF's key counts its characters in 16 bits. */
    private static final int LONGEST = 60_000;

    private ProjectionFile() {}

    /** Returns {@code otherwise} unless there is one that holds well-known text. */
    public static CoordinateSystem read(Path raster, CoordinateSystem otherwise) {
        Path file = beside(raster);
        if (!Files.isRegularFile(file)) {
            return otherwise;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            String text = new String(bytes.readNBytes(LONGEST), ISO_8859_1).strip();
            return text.endsWith("]") ? CoordinateSystem.ofWellKnownText(text) : otherwise;
        } catch (IOException e) {
            throw new InvalidInputException(Faults.printable(file.toString()) + ": it cannot be read", e);
        }
    }

    public static void write(CoordinateSystem system, Path raster, Consumer<String> notes) throws IOException {
        if (!system.wellKnownText().isEmpty()) {
            try (OutputFile output = OutputFile.open(beside(raster))) {
                output.stream().write(system.wellKnownText().getBytes(ISO_8859_1));
                output.commit();
            }
        } else if (system.isKnown()) {
            notes.accept("an ASCII grid keeps the extent of a GeoTIFF but not its projection; a .tif keeps both");
        }
    }

    private static Path beside(Path raster) {
        String name = String.valueOf(raster.getFileName());
        return raster.resolveSibling(name.replaceFirst("(?i)(\\.[^.]*)?(\\.gz|\\.bz2|\\.xz)?$", "") + ".prj");
    }
}
