package io.github.copse.io;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.internal.input.FileNames;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.writers.GraphMlWriter;
import io.github.copse.io.internal.writers.GraphWriter;
import io.github.copse.io.internal.writers.JsonWriter;
import io.github.copse.io.internal.writers.MatrixMarketWriter;
import io.github.copse.io.internal.writers.TableWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** How {@link GraphFiles} writes a graph. Immutable. */
public final class WriteOptions {
    private static final List<String> EXTENSIONS =
            List.of("csv", "tsv", "txt", "edges", "edgelist", "el", "mtx", "mm", "graphml", "xml", "json");

    private final String extension;
    private final boolean guardFormulas;

    private WriteOptions(String extension, boolean guardFormulas) {
        this.extension = extension;
        this.guardFormulas = guardFormulas;
    }

    /**
     * Chooses a format by its extension: {@code csv}, {@code tsv}, {@code edges}, {@code mtx}, {@code graphml} or
     * {@code json}.
     *
     * @throws InvalidInputException for a format that cannot be written
     */
    public static WriteOptions forFormat(String extension) {
        String lower = extension.toLowerCase(Locale.ROOT);
        if (!EXTENSIONS.contains(lower)) {
            throw new InvalidInputException("graphs cannot be written as " + Faults.quote(extension)
                    + "; the extensions that can are " + String.join(", ", EXTENSIONS));
        }
        return new WriteOptions(lower, true);
    }

    /**
     * Chooses the format by a file's extension, looking past {@code .gz}. An unknown one, or none, gives CSV.
     *
     * @throws InvalidInputException for the extension of a format that can only be read
     */
    public static WriteOptions forFile(Path file) {
        String extension = FileNames.extension(String.valueOf(file.getFileName()));
        boolean known = EXTENSIONS.contains(extension) || new FormatChoice().withExtension(extension) != null;
        return forFormat(known ? extension : "csv");
    }

    /** Writes names such as {@code =1+1} in CSV as they are, without the apostrophe that keeps them text. */
    public WriteOptions withoutFormulaGuard() {
        return new WriteOptions(extension, false);
    }

    GraphWriter writer() {
        return switch (extension) {
            case "csv" -> new TableWriter(',', guardFormulas);
            case "tsv" -> new TableWriter('\t', guardFormulas);
            case "mtx", "mm" -> new MatrixMarketWriter();
            case "graphml", "xml" -> new GraphMlWriter();
            case "json" -> new JsonWriter();
            default -> new TableWriter(' ', guardFormulas);
        };
    }
}
