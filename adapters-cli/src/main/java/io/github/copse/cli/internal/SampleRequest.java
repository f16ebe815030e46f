package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.Settings;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.CopseException;
import io.github.copse.io.GraphFiles;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.SideFiles;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** The flags of {@code copse sample}, read by that command's own parser, for a program that draws the trees elsewhere. */
public final class SampleRequest {
    private static final long FRESH_SEEDS = 1_000_000_000_000_000L;

    private final SampleCommand command;
    private final Settings settings;
    private final Messages messages;

    /**
     * Takes the flags without the graph, and completes them from the environment and the configuration file.
     *
     * @throws ConfigurationException for wrong usage
     */
    public SampleRequest(List<String> flags, Map<String, String> environment, PrintWriter err) {
        try {
            Arguments arguments = Arguments.parse(
                    Commands.named("sample").orElseThrow(),
                    Stream.concat(Stream.of("-"), flags.stream()).toList());
            SettingOptions given = arguments.command().settings;
            Configuration configuration =
                    new Configuration(given.config, environment, new Messages(err, given.quiet)::note);
            Settings configured = configuration.settings();
            command = (SampleCommand) arguments.completedBy(configuration);
            settings = command.adjust(command.settings.over(configured));
            messages = new Messages(err, command.settings.quiet);
            command.checkUsage(settings);
        } catch (UsageException e) {
            throw new ConfigurationException(String.valueOf(e.getMessage()), e);
        }
        if (command.settings.stats != null) {
            messages.note("only the command line writes --stats, so " + command.settings.stats + " is left alone");
        }
    }

    /** Prints a failure as the command line does, in one line. */
    public static void report(String failure, PrintWriter err) {
        new Messages(err, false).error(failure);
    }

    /** Words a refusal by the sampler in terms of the flags and the file. */
    public static String explain(CopseException refusal, NamedGraph input) {
        return Advice.message(refusal, input);
    }

    public Settings settings() {
        return settings;
    }

    public long first() {
        return command.first;
    }

    public long samples() {
        return command.samples;
    }

    public boolean keepsNamesRaw() {
        return command.rawNames;
    }

    /** Returns the seed that was given, or else draws one and says which. */
    public long seed() {
        Long seed = command.settings.seed;
        if (seed == null) {
            seed = ThreadLocalRandom.current().nextLong(FRESH_SEEDS);
            messages.note("no seed was given; --seed " + seed + " repeats this run");
            command.settings.seed = seed;
        }
        return seed;
    }

    /** Reads the graph as the flags say, and prints the reader's notes. */
    public NamedGraph read(InputStream bytes, String name) {
        NamedGraph whole =
                GraphFiles.read(bytes, name, command.reading.toReadOptions().withLogShift());
        NamedGraph input = command.reading.largestComponent ? whole.largestComponent() : whole;
        input.notes().forEach(messages::note);
        return input;
    }

    /** Reads the files of {@code --include} and {@code --exclude}. */
    public Conditions conditions(NamedGraph input) {
        return command.conditions(SideFiles.of(input, command.reading.toReadOptions(), messages::note));
    }
}
