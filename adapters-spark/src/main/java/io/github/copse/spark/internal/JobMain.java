package io.github.copse.spark.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.apache.spark.sql.SparkSession;

/** The entry point for {@code spark-submit}. */
public final class JobMain {
    private JobMain() {}

    public static void main(String[] arguments) {
        Job job = new Job(
                () -> SparkSession.builder().getOrCreate(),
                System.getenv(),
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        int status = job.run(arguments);
        SparkSession.getDefaultSession().foreach(session -> {
            session.stop();
            return session;
        });
        // YARN takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }
}
