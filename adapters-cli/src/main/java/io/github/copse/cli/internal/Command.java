package io.github.copse.cli.internal;

import io.github.copse.Settings;
import io.github.copse.error.Remedy;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One thing that the program does. Picocli fills in its options, and then it is run. Its header is an example. */
@picocli.CommandLine.Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Command {
    static final Set<String> FOR_EXACT_WORK = Set.of("--threads", "--backend");
    static final Set<String> FOR_RANDOM_WORK = Set.of("--seed", "--threads", "--backend");
    static final Set<String> FOR_APPROXIMATION =
            Set.of("--seed", "--threads", "--backend", "--estimator", "--epsilon", "--delta", "--accuracy");
    static final Set<String> FOR_SCHUR_COMPLEMENTS = Stream.concat(
                    FOR_APPROXIMATION.stream(), Stream.of("--always-sample"))
            .collect(Collectors.toUnmodifiableSet());

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Mixin
    SettingOptions settings = new SettingOptions();

    /** Returns the flags of {@link SettingOptions} that can affect this command, for its help. */
    Set<String> settingsInUse() {
        return FOR_EXACT_WORK;
    }

    /** Refuses flags that make no sense together, before any file is touched. */
    void checkUsage(Settings chosen) {}

    abstract void run(Invocation invocation) throws IOException;

    /** Words a remedy with the flag that serves this very command. */
    String advise(Remedy remedy) {
        return Advice.of(remedy);
    }

    /** Adds those of the command's own flags that are settings of the library. */
    Settings adjust(Settings given) {
        return given;
    }
}
