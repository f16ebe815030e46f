package io.github.copse.cli.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** What the program says about itself. */
final class Overview {
    private Overview() {}

    static String version() {
        return "copse "
                + Objects.requireNonNullElse(Overview.class.getPackage().getImplementationVersion(), "(unpackaged)")
                + "\n";
    }

    static String help() {
        return """
                Usage: copse COMMAND [OPTIONS] GRAPH

                Draws spanning trees with probability proportional to the product of their edge weights.

                Commands:
                %s

                'copse COMMAND --help' lists a command's options, and 'copse --version' gives the version.
                Exit status: 0 done, 1 the input or request cannot be served, 2 wrong usage.
                """.formatted(Commands.all().stream().map(Overview::summary).collect(Collectors.joining("\n")));
    }

    static String commandNames() {
        List<String> names = Commands.all().stream().map(Commands.Entry::name).toList();
        return String.join(", ", names);
    }

    private static String summary(Commands.Entry entry) {
        String[] description = entry.maker()
                .get()
                .getClass()
                .getAnnotation(CommandLine.Command.class)
                .description();
        return "  %-12s%s".formatted(entry.name(), description[0]);
    }
}
