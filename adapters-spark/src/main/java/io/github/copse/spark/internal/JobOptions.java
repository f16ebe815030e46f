package io.github.copse.spark.internal;

import io.github.copse.error.ConfigurationException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job's own arguments. The flags that are left over are those of the command that it stands for. */
@CommandLine.Command(
        name = "spark-submit copse-spark-job.jar",
        description = "Draw spanning trees or balanced partitions, or solve a large raster, on Spark.",
        sortOptions = false,
        usageHelpWidth = 100)
final class JobOptions {
    enum Result {
        SAMPLE,
        FREQUENCIES,
        PARTITION,
        PLANS,
        RESISTANCE
    }

    enum OutputFormat {
        PARQUET,
        CSV
    }

    @Parameters(
            index = "0",
            paramLabel = "RESULT",
            description = {
                "sample for the trees, or frequencies for each edge's share of them.",
                "partition for the table of the chains' parts, or plans for the plans themselves.",
                "resistance for the resistances between the --sites of a raster."
            })
    Result result = Result.SAMPLE;

    @Parameters(
            index = "1",
            paramLabel = "GRAPH",
            description = "The graph's file, on any file system that Spark reads.")
    String graph = "";

    @Parameters(
            index = "2..*",
            paramLabel = "FLAG",
            description = "Any flag of 'copse sample', 'copse partition' or 'copse resistance', such as --seed.")
    List<String> flags = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "A directory that does not exist yet.")
    String output = "";

    @Option(
            names = "--output-format",
            paramLabel = "NAME",
            description = "parquet or csv. Default: csv if DIR ends in .csv, else parquet.")
    @Nullable
    OutputFormat format;

    @Option(
            names = "--partitions",
            paramLabel = "P",
            description = "How many tasks draw trees (default: four for each core), or how many tiles a raster has.")
    @Nullable
    Integer partitions;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    static JobOptions parse(String... arguments) {
        JobOptions options = new JobOptions();
        try {
            new CommandLine(options)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setUnmatchedOptionsArePositionalParams(true)
                    .setExpandAtFiles(false)
                    .parseArgs(arguments);
        } catch (CommandLine.ParameterException e) {
            throw new ConfigurationException(e.getMessage() + "; see --help", e);
        }
        options.check();
        return options;
    }

    static String usage() {
        return new CommandLine(new JobOptions()).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    boolean writesCsv() {
        return format == null ? output.matches("(?is).*\\.csv/*") : format == OutputFormat.CSV;
    }

    private void check() {
        if (graph.startsWith("-")) {
            throw new ConfigurationException("the graph's file must come before " + graph + "; see --help");
        }
        if (!help && (graph.isEmpty() || output.isEmpty())) {
            throw new ConfigurationException((graph.isEmpty() ? "GRAPH" : "--output") + " must not be empty");
        }
        if (partitions != null && partitions < 1) {
            throw new ConfigurationException("--partitions must be 1 or more, not " + partitions);
        }
    }
}
