package io.github.copse.cli.internal;

import io.github.copse.Settings;
import io.github.copse.error.CopseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** Turns arguments into one command, wires what it needs, runs it, and turns any failure into a line and a status. */
public final class Program {
    private static final Set<String> HELP = Set.of("--help", "-h", "help");
    private static final Set<String> VERSION = Set.of("--version", "-V");

    private final Host host;

    public Program(Host host) {
        this.host = host;
    }

    /** Returns the exit status. */
    public int run(String... arguments) {
        try {
            return dispatch(List.of(arguments));
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError thrown) {
            return Failure.report(thrown, new Messages(host.err(), false));
        }
    }

    private int dispatch(List<String> words) throws IOException {
        if (words.isEmpty()) {
            throw new UsageException("name a command: " + Overview.commandNames() + "; see 'copse --help'");
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (VERSION.contains(first)) {
            print(Overview.version());
        } else if (HELP.contains(first)) {
            print(
                    rest.isEmpty()
                            ? Overview.help()
                            : parse(rest.get(0), List.of("--help")).help());
        } else {
            Arguments arguments = parse(first, rest);
            if (arguments.command().help) {
                print(arguments.help());
            } else {
                return execute(arguments);
            }
        }
        return Failure.DONE;
    }

    private static Arguments parse(String name, List<String> words) {
        Commands.Entry entry = Commands.named(name)
                .orElseThrow(() -> new UsageException("unknown command '" + name
                        + "'; the first argument must be one of " + Overview.commandNames()));
        return Arguments.parse(entry, words);
    }

    private int execute(Arguments arguments) throws IOException {
        SettingOptions flags = arguments.command().settings;
        Configuration configuration =
                new Configuration(flags.config, host.environment(), new Messages(host.err(), flags.quiet)::note);
        Settings configured = configuration.settings();
        Command command = arguments.completedBy(configuration);
        Settings settings = command.adjust(command.settings.over(configured));
        Invocation invocation = new Invocation(host, settings, command.settings);
        try {
            invocation.carryOut(command);
            return Failure.DONE;
        } catch (CopseException refusal) {
            return Failure.report(refusal, command::advise, new Messages(host.err(), false));
        }
    }

    private void print(String text) throws IOException {
        host.out().write(text.getBytes(StandardCharsets.UTF_8));
        host.out().flush();
    }
}
