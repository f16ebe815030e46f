package io.github.copse.cli.internal;

import io.github.copse.Settings;
import io.github.copse.error.Remedy;
import java.io.IOException;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** One thing that the program does. Picocli fills in its options, and then it is run. */
@picocli.CommandLine.Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        descriptionHeading = "%n",
        parameterListHeading = "%n")
abstract class Command {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @ArgGroup(validate = false, order = 3, heading = "%nSettings (also from COPSE_* variables and --config):%n")
    SettingOptions settings = new SettingOptions();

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
