package io.github.copse.cli.internal;

import java.lang.reflect.Member;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A command's help: an example, what it does, and the options that affect it. It accepts the other settings too. */
final class Usage {
    private static final List<String> ALWAYS_IN_USE = List.of("--config", "--stats", "--quiet");

    private final Command command;
    private final CommandLine parser;
    private final Help help;

    Usage(Command command, CommandLine parser) {
        this.command = command;
        this.parser = parser;
        this.help = new Help(parser.getCommandSpec(), Help.defaultColorScheme(Help.Ansi.OFF));
    }

    String text() {
        UsageMessageSpec usage = parser.getCommandSpec().usageMessage();
        return "Example: " + String.join("\n         ", usage.header()) + "\n\n"
                + help.description() + "\n"
                + "Usage: " + help.abbreviatedSynopsis()
                + section("", option -> !isIn(ReadingOptions.class, option) && !isIn(SettingOptions.class, option))
                + section("Reading the graph:\n", option -> isIn(ReadingOptions.class, option))
                + section("Settings (also from COPSE_* variables and --config):\n", this::isSettingInUse);
    }

    private String section(String heading, Predicate<OptionSpec> belongs) {
        List<OptionSpec> options = parser.getCommandSpec().options().stream()
                .filter(option -> !option.hidden() && belongs.test(option))
                .toList();
        if (options.isEmpty()) {
            return "";
        }
        return "\n" + heading + (heading.isEmpty() ? help.parameterList() : "")
                + help.optionListExcludingGroups(options);
    }

    private boolean isSettingInUse(OptionSpec option) {
        String flag = option.longestName();
        return isIn(SettingOptions.class, option)
                && (ALWAYS_IN_USE.contains(flag) || command.settingsInUse().contains(flag));
    }

    private static boolean isIn(Class<?> group, OptionSpec option) {
        return option.userObject() instanceof Member field && field.getDeclaringClass() == group;
    }
}
