package io.github.copse.cli.internal;

import io.github.copse.Settings;
import io.github.copse.error.ConfigurationException;
import io.github.copse.io.GraphFiles;
import io.github.copse.io.NamedGraph;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** The flags of a command, read by its own parser, for a program that does the work elsewhere. */
public abstract class CommandRequest {
    private static final long FRESH_SEEDS = 1_000_000_000_000_000L;

    private final Command command;
    private final Settings settings;
    private final Messages messages;

    /**
     * Takes the flags without the input file, and completes them from the environment and the configuration file.
     *
     * @throws ConfigurationException for wrong usage
     */
    CommandRequest(String name, List<String> flags, Map<String, String> environment, PrintWriter err) {
        try {
            Arguments arguments = Arguments.parse(
                    Commands.named(name).orElseThrow(),
                    Stream.concat(Stream.of("-"), flags.stream()).toList());
            SettingOptions given = arguments.command().settings;
            Configuration configuration =
                    new Configuration(given.config, environment, new Messages(err, given.quiet)::note);
            Settings configured = configuration.settings();
            command = arguments.completedBy(configuration);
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

    public Settings settings() {
        return settings;
    }

    public boolean keepsNamesRaw() {
        return command instanceof GraphCommand writer && writer.rawNames;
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

    final Command command() {
        return command;
    }

    final void note(String text) {
        messages.note(text);
    }

    /** Reads the graph as the flags say, and prints the reader's notes. */
    final NamedGraph readGraph(GraphCommand reader, InputStream bytes, String name) {
        NamedGraph input = reader.read(options -> GraphFiles.read(bytes, name, options));
        input.notes().forEach(messages::note);
        return input;
    }
}
