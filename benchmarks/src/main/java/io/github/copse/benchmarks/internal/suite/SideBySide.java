package io.github.copse.benchmarks.internal.suite;

import io.github.copse.benchmarks.internal.harness.Bench;
import io.github.copse.benchmarks.internal.harness.RunOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description =
                "Runs Copse and its peers on the same graphs, and prints Markdown tables. The ratio is their time over ours.",
        footer = "`benchmarks/run jmh [JMH OPTION...]` runs the kernel benchmarks instead.",
        showDefaultValues = true,
        sortOptions = false)
public final class SideBySide implements Callable<Integer> {
    private static final String AUTO = "auto";
    private static final String GROWTH = "growth";
    private static final String PARTITION = "partition";
    private static final String PAPER = "paper";
    private static final String ESTIMATES = "estimates";

    @Option(
            names = "--scale",
            paramLabel = "SHARE",
            description = "Shrinks every graph to this share of its edges, for a quick check.")
    double scale = 1;

    @Option(names = "--repeats", paramLabel = "N", description = "Fresh JVMs behind each of our medians.")
    int repeats = 3;

    @Option(names = "--cut-off", paramLabel = "SECONDS", description = "How long a peer may take over one figure.")
    double cutOff = 30;

    @Option(names = "--files-only", description = "Runs auto on the given files, and not on the benchmark graphs.")
    boolean filesOnly;

    @Option(
            names = "--map",
            paramLabel = "FILE=POPULATION",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "A map that the partition suite also cuts, into 5 parts by that attribute.")
    Map<Path, String> maps = new LinkedHashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Parameters(
            paramLabel = "ROW",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description =
                    "A row or suite, the start of some rows' names (tree, factor, marginals), or a graph file for auto. Without any, the standard rows run.")
    List<String> selection = new ArrayList<>();

    private final Map<String, Function<Contests, Contest>> rows = Contests.standard();

    private SideBySide() {
        rows.putAll(Contests.further());
    }

    public static void main(String[] arguments) {
        SideBySide command = new SideBySide();
        CommandLine line = new CommandLine(command);
        line.getCommandSpec().usageMessage().footerHeading("%n" + command.choices() + "%n");
        System.exit(line.execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        String misuse = misuse();
        if (misuse != null) {
            System.err.println(misuse);
            return CommandLine.ExitCode.USAGE;
        }
        Path module = Path.of(System.getProperty("benchmarks.directory", "benchmarks"))
                .toAbsolutePath();
        try (Bench bench = new Bench(new RunOptions(module, scale, repeats, cutOff))) {
            System.out.println(heading());
            runRows(bench);
            runSuites(bench);
            return bench.hasFailed() ? CommandLine.ExitCode.SOFTWARE : CommandLine.ExitCode.OK;
        }
    }

    private void runRows(Bench bench) {
        List<String> names = selection.isEmpty()
                ? List.copyOf(Contests.standard().keySet())
                : selection.stream()
                        .flatMap(word -> rowsNamed(word).stream())
                        .distinct()
                        .toList();
        if (!names.isEmpty()) {
            MarkdownTable table = new MarkdownTable(System.out, Contest.HEADINGS);
            Contests contests = new Contests(bench);
            names.forEach(name -> table.add(
                    Objects.requireNonNull(rows.get(name)).apply(contests).cells(name)));
            bench.takeNotes().forEach(note -> System.out.println("\n" + note));
        }
    }

    private void runSuites(Bench bench) {
        if (selection.contains(AUTO)) {
            AutoSuite auto = new AutoSuite(bench, System.out);
            if (!filesOnly) {
                auto.runFamilies();
            }
            files().forEach(file -> auto.runFile(Path.of(file)));
        }
        if (selection.contains(GROWTH)) {
            new GrowthSuite(bench, System.out).run();
        }
        if (selection.contains(ESTIMATES)) {
            new EstimatesSuite(bench, System.out).run();
        }
        if (selection.contains(PARTITION)) {
            MarkdownTable table = new MarkdownTable(System.out, Contest.HEADINGS);
            maps.forEach((file, population) ->
                    new PartitionSuite(bench, file, String.valueOf(file.getFileName()), 5, population).addTo(table));
            PartitionSuite.onGrid(bench).addTo(table);
        }
        if (selection.contains(PAPER)) {
            new PaperSuite(bench, System.out).run();
        }
    }

    private @Nullable String misuse() {
        if (!(scale > 0 && scale <= 1 && repeats > 0 && cutOff > 0)) {
            return "--scale must be above 0 and at most 1, and --repeats and --cut-off must be positive";
        }
        return files().stream()
                .filter(file -> !selection.contains(AUTO) || !Files.isRegularFile(Path.of(file)))
                .map(word -> "'" + word + "' is no row, and no graph file for auto. " + choices())
                .findFirst()
                .orElse(null);
    }

    private List<String> rowsNamed(String word) {
        return rows.keySet().stream()
                .filter(name -> name.equals(word) || name.startsWith(word + "-"))
                .toList();
    }

    private List<String> files() {
        return selection.stream()
                .filter(word -> rowsNamed(word).isEmpty()
                        && !List.of(AUTO, GROWTH, ESTIMATES, PARTITION, PAPER).contains(word))
                .toList();
    }

    private String choices() {
        return "Standard rows: " + String.join(", ", Contests.standard().keySet()) + ". On request: "
                + String.join(", ", Contests.further().keySet()) + ", " + AUTO + ", " + GROWTH + ", " + ESTIMATES + ", "
                + PARTITION + ", " + PAPER + ".";
    }

    private String heading() {
        String shrunk = scale == 1 ? "" : " Graphs are at scale " + scale + ", but the targets are set for full size.";
        return "Java " + Runtime.version() + " on " + Runtime.getRuntime().availableProcessors() + " cores ("
                + System.getProperty("os.arch") + "), with `" + String.join(" ", Bench.jvmFlags())
                + "`. Fresh JVMs behind each of our medians: " + repeats + "." + shrunk;
    }
}
