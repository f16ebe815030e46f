package io.github.copse.cli.internal;

import io.github.copse.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that every command takes. Settings stay text here, so that a flag is read just as a file's line is. */
final class SettingOptions {
    @Option(names = "--seed", paramLabel = "S", description = "Makes the run repeatable. Default: a fresh one, noted.")
    @Nullable
    Long seed;

    @Option(names = "--threads", paramLabel = "T", description = "No result depends on it. Default: all processors.")
    @Nullable
    String threads;

    @Option(names = "--backend", paramLabel = "NAME", description = "jvm (default), nd4j, la4j: see 'copse backends'.")
    @Nullable
    String backend;

    @Option(names = "--estimator", paramLabel = "NAME", description = "jl (default) or combinatorial.")
    @Nullable
    String estimator;

    @Option(names = "--epsilon", paramLabel = "E", description = "Approximate within a factor exp(E). 0 means exact.")
    @Nullable
    String epsilon;

    @Option(names = "--delta", paramLabel = "D", description = "The chance of missing that bound. Default: 1e-6.")
    @Nullable
    String delta;

    @Option(names = "--accuracy", paramLabel = "KIND", description = "proven, or practical (default with --epsilon).")
    @Nullable
    String accuracy;

    @Option(
            names = "--always-sample",
            description = "For study: sample even where an exact Schur complement is cheaper.")
    @Nullable
    Boolean alwaysSample;

    @Option(names = "--config", paramLabel = "FILE", description = "A properties file, with keys named as the flags.")
    @Nullable
    Path config;

    @Option(names = "--stats", paramLabel = "FILE", description = "Write timings and counters there, as JSON.")
    @Nullable
    Path stats;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print no notes and no progress.")
    boolean quiet;

    Settings over(Settings configured) {
        Settings settings = override(configured, "threads", threads);
        settings = override(settings, "backend", backend);
        settings = override(settings, "estimator", estimator);
        settings = override(settings, "epsilon", epsilon);
        settings = override(settings, "delta", delta);
        settings = override(settings, "always-sample", alwaysSample);
        return override(settings, "accuracy", accuracy);
    }

    static Settings override(Settings settings, String key, @Nullable Object flag) {
        return flag == null ? settings : settings.with(key, flag.toString());
    }
}
