package io.github.copse.spark.internal;

import java.io.IOException;
import java.io.InputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Computes one kind of result. Making it checks the flags, so wrong usage is refused before Spark starts. */
interface SubJob {
    /** Reads the input file, which stays open, and returns the rows to write. */
    Dataset<Row> rows(SparkSession spark, InputStream input) throws IOException;
}
