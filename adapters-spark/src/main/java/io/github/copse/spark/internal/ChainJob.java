package io.github.copse.spark.internal;

import io.github.copse.cli.internal.PartitionRequest;
import io.github.copse.error.ConfigurationException;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.internal.output.TextOutput;
import io.github.copse.io.internal.text.FormulaGuard;
import io.github.copse.spark.SparkChains;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Runs chains of balanced partitions, and gives the table of their parts or the plans themselves. */
record ChainJob(JobOptions options, PartitionRequest request) implements SubJob {
    ChainJob {
        if (options.partitions != null) {
            throw new ConfigurationException(
                    "each chain is one task, so --partitions has no use here: --chains sets their number, and --parts"
                            + " that of a plan's parts");
        }
        if (options.result == JobOptions.Result.PLANS && options.writesCsv()) {
            throw new ConfigurationException("a plan is an array, which CSV cannot hold: write Parquet");
        }
    }

    @Override
    public Dataset<Row> rows(SparkSession spark, InputStream input) {
        NamedGraph map = request.read(input, options.graph);
        SparkChains chains = request.withRules(
                map,
                rules ->
                        SparkChains.prepare(spark, map, request.settings(), rules, request.seed(), request.schedule()));
        if (options.result == JobOptions.Result.PLANS) {
            return chains.plans();
        }
        return options.writesCsv() ? asText(chains.parts()) : chains.parts();
    }

    /** Spells the header and the numbers as the command line does, where Spark would write 300.0 and 1.0E7. */
    private Dataset<Row> asText(Dataset<Row> rows) {
        StructType columns = new StructType();
        for (String name : rows.columns()) {
            columns = columns.add(request.keepsNamesRaw() ? name : FormulaGuard.apply(name), DataTypes.StringType);
        }
        MapFunction<Row, Row> spell = row -> {
            Object[] cells = new Object[row.size()];
            Arrays.setAll(
                    cells,
                    i -> row.get(i) instanceof Double sum
                            ? TextOutput.format(sum)
                            : row.get(i).toString());
            return RowFactory.create(cells);
        };
        return rows.map(spell, Encoders.row(columns));
    }
}
