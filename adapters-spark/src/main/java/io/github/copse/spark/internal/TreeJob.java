package io.github.copse.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import io.github.copse.Conditions;
import io.github.copse.cli.internal.SampleRequest;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.CopseException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.text.FormulaGuard;
import io.github.copse.spark.SparkSampler;
import java.io.InputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;

/** Draws trees, and gives them or their edges' frequencies. */
record TreeJob(JobOptions options, SampleRequest request) implements SubJob {
    @Override
    public Dataset<Row> rows(SparkSession spark, InputStream input) {
        SparkSampler sampler = prepare(spark, request.read(input, options.graph));
        if (options.partitions != null) {
            sampler = sampler.withPartitions(options.partitions);
        }
        if (options.result == JobOptions.Result.SAMPLE) {
            return sampler.trees(request.seed(), request.first(), request.samples());
        }
        Dataset<Row> rows = sampler.frequencies(request.seed(), request.first(), request.samples());
        return options.writesCsv() && !request.keepsNamesRaw() ? withGuardedNames(rows) : rows;
    }

    private SparkSampler prepare(SparkSession spark, NamedGraph input) {
        Conditions conditions = request.conditions(input);
        try {
            return SparkSampler.prepare(spark, input, request.settings(), conditions);
        } catch (ConfigurationException e) {
            throw e;
        } catch (CopseException e) {
            throw new InvalidInputException(SampleRequest.explain(e, input), e);
        }
    }

    private static Dataset<Row> withGuardedNames(Dataset<Row> rows) {
        UDF1<String, String> keepText = FormulaGuard::apply;
        UserDefinedFunction guard = udf(keepText, DataTypes.StringType);
        return rows.withColumn("source", guard.apply(col("source"))).withColumn("target", guard.apply(col("target")));
    }
}
