package io.github.copse.cli.internal;

import io.github.copse.format.ReadOption;
import io.github.copse.graph.Landscape;
import io.github.copse.io.GraphFiles;
import io.github.copse.io.ReadOptions;
import io.github.copse.io.Symmetrize;
import io.github.copse.io.WeightMeaning;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override how the graph's file is read. */
final class ReadingOptions {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The file's format. Default: from its content and name.")
    @Nullable
    String format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding. Default: from its content.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--member",
            paramLabel = "NAME",
            description = "The file in an archive, or the sheet in a workbook.")
    @Nullable
    String member;

    @Option(names = "--separator", paramLabel = "C", description = "A table's separator: a character, tab or space.")
    @Nullable
    String separator;

    @Option(names = "--header", description = "The table's first row names its columns.")
    boolean header;

    @Option(names = "--no-header", description = "The table's first row is data.")
    boolean noHeader;

    @Option(names = "--source", paramLabel = "COLUMN", description = "The first ends, by header or by number from 1.")
    @Nullable
    String source;

    @Option(names = "--target", paramLabel = "COLUMN", description = "The second ends.")
    @Nullable
    String target;

    @Option(names = "--weight", paramLabel = "COLUMN", description = "The column or attribute that holds the weights.")
    @Nullable
    String weight;

    @Option(names = "--unweighted", description = "Give every edge weight 1.")
    boolean unweighted;

    @Option(
            names = "--weights-are",
            paramLabel = "KIND",
            description = "conductance, resistance or log. Default: resistance for a raster, otherwise conductance.")
    @Nullable
    WeightMeaning meaning;

    @Option(
            names = "--symmetrize",
            paramLabel = "RULE",
            description = "Merge opposite arcs: mirror, sum, mean, max or min.")
    @Nullable
    Symmetrize symmetrize;

    @Option(names = "--vertices", paramLabel = "FILE", description = "A table of vertex attributes, names first.")
    @Nullable
    Path vertices;

    @Option(names = "--label", paramLabel = "ATTRIBUTE", description = "Name the vertices by this attribute.")
    @Nullable
    String label;

    @Option(names = "--neighbours", paramLabel = "N", description = "Join a raster's cell to 8 (default) or 4 others.")
    int neighbours = 8;

    @Option(
            names = "--average",
            paramLabel = "KIND",
            description = "A raster's edge has the mean conductance (default) or resistance of its cells.")
    Landscape.Average average = Landscape.Average.CONDUCTANCE;

    @Option(names = "--largest-component", description = "Keep only the component with the most vertices.")
    boolean largestComponent;

    /** Refuses the flags that need a list of edges, which sites on a raster do without. */
    void checkUsageOnCells() {
        if (unweighted || largestComponent || vertices != null || label != null) {
            throw new UsageException("--unweighted, --largest-component, --vertices and --label do not apply to sites"
                    + " or currents on a raster");
        }
    }

    Landscape.Neighbours neighbours() {
        return neighbours == 4 ? Landscape.Neighbours.FOUR : Landscape.Neighbours.EIGHT;
    }

    void checkUsage() {
        if (neighbours != 4 && neighbours != 8) {
            throw new UsageException("--neighbours must be 8 or 4, not " + neighbours);
        }
        if (unweighted && weight != null) {
            throw new UsageException("--weight and --unweighted contradict each other");
        }
        if (header && noHeader) {
            throw new UsageException("--header and --no-header contradict each other");
        }
        if (separator != null) {
            character(separator);
        }
        if (format != null && GraphFiles.formats().stream().noneMatch(format::equalsIgnoreCase)) {
            throw new UsageException(
                    "--format must be one of " + String.join(", ", GraphFiles.formats()) + ", not '" + format + "'");
        }
    }

    ReadOptions toReadOptions() {
        ReadOptions options = ReadOptions.defaults().withWording(ReadingOptions::flag);
        options = options.withNeighbours(neighbours()).withAverage(average);
        options = meaning == null ? options : options.withWeightsAs(meaning);
        options = member == null ? options : options.withMember(member);
        options = separator == null ? options : options.withSeparator(character(separator));
        options = header ? options.withHeader() : noHeader ? options.withoutHeader() : options;
        options = format == null ? options : options.withFormat(format);
        options = encoding == null ? options : options.withEncoding(encoding);
        options = source == null ? options : options.withSource(source);
        options = target == null ? options : options.withTarget(target);
        options = weight == null ? options : options.withWeight(weight);
        options = symmetrize == null ? options : options.withSymmetrize(symmetrize);
        options = vertices == null ? options : options.withVertexTable(vertices);
        options = label == null ? options : options.withLabel(label);
        return unweighted ? options.withoutWeights() : options;
    }

    static String flag(ReadOption option, String value) {
        String flag = "--" + option.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return value.isEmpty() ? flag : flag + " " + (value.contains(" ") ? "'" + value + "'" : value);
    }

    private static char character(String separator) {
        return switch (separator.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t", "\t" -> '\t';
            case "space", "blank" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            default -> {
                if (!separator.matches("[ -~&&[^\"]]")) {
                    throw new UsageException("--separator takes one character, tab or space, not '" + separator + "'");
                }
                yield separator.charAt(0);
            }
        };
    }
}
