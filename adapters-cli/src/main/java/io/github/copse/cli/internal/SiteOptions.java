package io.github.copse.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that place sites and merged regions on a raster or a graph. */
final class SiteOptions {
    @Option(
            names = "--sites",
            paramLabel = "FILE",
            description = "Serve every pair of these sites: rows of id,x,y or id,vertex, or a raster of ids.")
    @Nullable
    Path sites;

    @Option(
            names = "--merge",
            paramLabel = "FILE",
            description = "Regions, in the same forms, that are always one vertex each.")
    @Nullable
    Path merge;
}
