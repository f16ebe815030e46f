package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.Settings;
import io.github.copse.TreeSampler;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import io.github.copse.graph.SpanningTree;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.Picture;
import io.github.copse.io.ReadOptions;
import io.github.copse.io.internal.picture.Drawing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "copse draw examples/woodland.csv --seed 1 -o tree.svg",
        description = "Make an SVG picture of a random tree, of the marginals, or of a plan.")
final class DrawCommand extends SamplerCommand {
    private static final Pattern OTHER_PICTURE =
            Pattern.compile("(?i).*\\.(png|jpe?g|gif|webp|tiff?|bmp|pdf|eps|svgz)");

    enum Subject {
        TREE,
        MARGINALS
    }

    @Option(names = "--show", paramLabel = "WHAT", description = "tree (default) or marginals.")
    Subject show = Subject.TREE;

    @Option(
            names = "--coordinates",
            paramLabel = "FILE",
            description = "Rows of vertex,x,y. Default: usual attributes, or else an automatic layout.")
    @Nullable
    Path coordinates;

    @Option(names = "--x", paramLabel = "ATTRIBUTE", description = "The vertex attribute that grows to the right.")
    @Nullable
    String x;

    @Option(names = "--y", paramLabel = "ATTRIBUTE", description = "The vertex attribute that grows upwards.")
    @Nullable
    String y;

    @Option(
            names = "--plan",
            paramLabel = "SOURCE",
            description = "Colour the parts of a plan instead: a vertex attribute, or a file as for partition --start.")
    @Nullable
    String plan;

    @Override
    ReadOptions readOptions(ReadOptions given) {
        ReadOptions usual = Picture.withUsualAttributes(given);
        ReadOptions placed = x == null || y == null ? usual : usual.withAttributes(x, y);
        return plan == null ? placed : new PlanSource(plan).askFor(placed);
    }

    @Override
    String advise(Remedy remedy) {
        return remedy == Remedy.WITHOUT_FACTOR && show == Subject.MARGINALS
                ? "give --show tree, which needs no factor"
                : super.advise(remedy);
    }

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        if (plan != null && (show != Subject.TREE || !include.isEmpty() || !exclude.isEmpty())) {
            throw new UsageException("--plan shows a plan alone, so leave out --show, --include and --exclude");
        }
        if ((x == null) != (y == null) || (x != null && coordinates != null)) {
            throw new UsageException("give both --x and --y, or --coordinates, or none of them");
        }
        if (output != null && OTHER_PICTURE.matcher(output.toString()).matches()) {
            throw new UsageException(
                    "draw writes plain SVG only, so the name " + output + " would mislead: end it in .svg");
        }
    }

    @Override
    void run(NamedGraph input, Conditions conditions, Invocation invocation, Results results) throws IOException {
        // Whatever can be refused is refused before the long work.
        Drawing.requireDrawable(input.graph());
        double[][] places =
                coordinates == null ? null : sideFiles(input, invocation).coordinates(coordinates);
        if (x != null && y != null) {
            input.attributes().numbers(x);
            input.attributes().numbers(y);
        }
        Picture picture = plan != null
                ? Picture.ofPlan(input, new PlanSource(plan).read(input, sideFiles(input, invocation)))
                : switch (show) {
                    case TREE -> Picture.ofTree(input, tree(input.graph(), conditions, invocation));
                    case MARGINALS -> Picture.ofMarginals(input, marginals(input.graph(), conditions, invocation));
                };
        if (x != null && y != null) {
            picture = picture.withCoordinates(x, y);
        }
        (places == null ? picture : picture.withCoordinates(places[0], places[1])).write(results.stream());
    }

    private SpanningTree tree(Graph graph, Conditions conditions, Invocation invocation) {
        TreeSampler sampler = prepare(graph, conditions, invocation);
        long seed = invocation.seed();
        return invocation.stats().time("sampleSeconds", () -> sampler.sample(seed, first));
    }

    private static double[] marginals(Graph graph, Conditions conditions, Invocation invocation) {
        invocation.stats().put("method", "elimination");
        return invocation.stats().compute(() -> invocation.copse().marginals(graph, conditions));
    }
}
