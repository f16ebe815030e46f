package io.github.copse.cli.internal;

import io.github.copse.io.GraphFiles;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.WriteOptions;
import io.github.copse.io.internal.output.CsvWriter;
import io.github.copse.io.internal.output.OutputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a command's results go: standard output, or a file that is replaced whole or not at all. */
final class Results implements Closeable {
    private static final Set<String> ONLY_FOR_GRAPHS = Set.of(
            "edges", "edgelist", "el", "mtx", "mm", "graphml", "xml", "json", "gml", "gexf", "net", "graph", "gr");
    private static final Set<String> NEITHER_TABLE_NOR_PAGE = Set.of(
            "asc", "tif", "tiff", "png", "jpg", "jpeg", "gif", "webp", "bmp", "svg", "eps", "pdf", "xlsx", "docx",
            "zip");

    private final @Nullable Path path;
    private final @Nullable OutputFile file;
    private final OutputStream stream;
    private final Messages messages;
    private final Thread discarding = new Thread(this::discard);
    private boolean guardFormulas = true;

    private Results(@Nullable Path path, @Nullable OutputFile file, OutputStream stream, Messages messages) {
        this.path = path;
        this.file = file;
        this.stream = stream;
        this.messages = messages;
    }

    static Results open(@Nullable Path path, Host host, TerminalProgress bar, Messages messages) throws IOException {
        if (path == null || isStandardStream(path)) {
            Runnable makeRoom = host.outIsTerminal() ? bar::stop : () -> {};
            return new Results(null, null, new NamedStream(host.out(), "standard output", makeRoom), messages);
        }
        OutputFile file = OutputFile.open(path);
        Results results = new Results(path, file, new NamedStream(file.stream(), path.toString(), () -> {}), messages);
        Runtime.getRuntime().addShutdownHook(results.discarding); // So that Ctrl-C leaves no draft behind.
        return results;
    }

    static boolean isStandardStream(Path path) {
        return path.toString().equals("-");
    }

    /** Writes names such as {@code =1+1} as they are. */
    void keepNamesRaw() {
        guardFormulas = false;
    }

    /** Returns the unbuffered stream, which stays open. */
    OutputStream stream() {
        return stream;
    }

    /** Starts a table. Flush it at the end. */
    CsvWriter table(String... columns) throws IOException {
        if (asksForGraph() || NEITHER_TABLE_NOR_PAGE.contains(extension())) {
            messages.note("this result is a table, so " + path + " holds CSV, whatever its name says");
        }
        CsvWriter table = rowsInto(stream);
        table.header(columns);
        return table;
    }

    /** Returns a writer of rows that are spelt as those of {@link #table}. */
    CsvWriter rowsInto(OutputStream out) {
        return new CsvWriter(out, separator(), guardFormulas);
    }

    char separator() {
        return extension().equals("tsv") ? '\t' : ',';
    }

    /** Tells whether the file's name is that of a graph format and not of a table. */
    boolean asksForGraph() {
        return ONLY_FOR_GRAPHS.contains(extension());
    }

    /** Returns the format that the file's name chooses, and refuses one that cannot be written. */
    WriteOptions graphFormat() {
        WriteOptions format = path == null ? WriteOptions.forFormat("csv") : WriteOptions.forFile(path);
        return guardFormulas ? format : format.withoutFormulaGuard();
    }

    void graph(NamedGraph graph, WriteOptions format) throws IOException {
        GraphFiles.write(graph, stream, format);
    }

    /** Writes lines for people to read. */
    void lines(List<String> lines) throws IOException {
        for (String line : lines) {
            text(Messages.printable(line) + "\n");
        }
    }

    void page(String html) throws IOException {
        if (NEITHER_TABLE_NOR_PAGE.contains(extension())) {
            messages.note("this report is a web page, so " + path + " holds HTML, whatever its name says");
        }
        text(html);
    }

    void text(String text) throws IOException {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
    }

    void commit() throws IOException {
        stream.flush();
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        if (file == null) {
            return;
        }
        file.close();
        try {
            Runtime.getRuntime().removeShutdownHook(discarding);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }

    private void discard() {
        if (file != null) {
            file.discard();
        }
    }

    private String extension() {
        String name = path == null ? "" : path.toString().toLowerCase(Locale.ROOT);
        String unzipped = name.replaceFirst("\\.[gx]z$", "");
        int dot = unzipped.lastIndexOf('.');
        return dot < 0 ? "" : unzipped.substring(dot + 1);
    }
}
