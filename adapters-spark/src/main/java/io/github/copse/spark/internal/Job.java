package io.github.copse.spark.internal;

import io.github.copse.cli.internal.CommandRequest;
import io.github.copse.cli.internal.PartitionRequest;
import io.github.copse.cli.internal.ResistanceRequest;
import io.github.copse.cli.internal.SampleRequest;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.CopseException;
import io.github.copse.error.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Opens the input, has a {@link SubJob} compute its rows on Spark, and writes them.
 *
 * @param session is not asked for until the arguments have passed
 */
record Job(Supplier<SparkSession> session, Map<String, String> environment, PrintWriter out, PrintWriter err) {
    private static final int DONE = 0;
    private static final int CANNOT_BE_SERVED = 1;
    private static final int WRONG_USAGE = 2;

    /** Returns the exit status. A failure of Spark itself is thrown, with its trace. */
    int run(String... arguments) {
        try {
            JobOptions options = JobOptions.parse(arguments);
            if (options.help) {
                out.append(JobOptions.usage()).flush();
            } else {
                carryOut(options, subJob(options));
            }
            return DONE;
        } catch (CopseException | IOException e) {
            CommandRequest.report(Objects.requireNonNullElse(e.getMessage(), e.toString()), err);
            return e instanceof ConfigurationException ? WRONG_USAGE : CANNOT_BE_SERVED;
        }
    }

    private SubJob subJob(JobOptions options) {
        return switch (options.result) {
            case SAMPLE, FREQUENCIES -> new TreeJob(options, new SampleRequest(options.flags, environment, err));
            case RESISTANCE -> new RasterJob(options, new ResistanceRequest(options.flags, environment, err));
            case PARTITION, PLANS -> new ChainJob(options, new PartitionRequest(options.flags, environment, err));
        };
    }

    private void carryOut(JobOptions options, SubJob job) throws IOException {
        SparkSession spark = session.get();
        Configuration files = spark.sparkContext().hadoopConfiguration();
        Path output = pathOf(options.output);
        if (output.getFileSystem(files).exists(output)) {
            throw new InvalidInputException(options.output + " exists already: remove it, or name another directory");
        }
        Dataset<Row> rows;
        Path input = pathOf(options.graph);
        try (InputStream bytes = input.getFileSystem(files).open(input)) {
            rows = job.rows(spark, bytes);
        }
        if (options.writesCsv()) {
            writeCsv(rows, options.output);
        } else {
            rows.write().parquet(options.output);
        }
    }

    private static Path pathOf(String name) {
        try {
            return new Path(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(name + " is not a path that Spark can use: " + e.getMessage(), e);
        }
    }

    /** Left to itself, Spark trims names and escapes quotes with a backslash, which other readers do not undo. */
    private static void writeCsv(Dataset<Row> rows, String directory) {
        rows.write()
                .option("header", true)
                .option("escape", "\"")
                .option("ignoreLeadingWhiteSpace", false)
                .option("ignoreTrailingWhiteSpace", false)
                .csv(directory);
    }
}
