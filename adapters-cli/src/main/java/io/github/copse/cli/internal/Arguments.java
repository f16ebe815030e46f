package io.github.copse.cli.internal;

import io.github.copse.config.internal.Values;
import io.github.copse.error.ConfigurationException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The words after a command's name, parsed into a fresh instance of that command. */
final class Arguments {
    /** Either flag of a pair, when given, overrules the other's configured value. */
    private static final Map<String, String> RIVALS = Map.of(
            "--weight",
            "--unweighted",
            "--unweighted",
            "--weight",
            "--header",
            "--no-header",
            "--no-header",
            "--header");

    private final Commands.Entry entry;
    private final List<String> words;
    private final Command command;
    private final CommandLine parser;

    private Arguments(Commands.Entry entry, List<String> words) {
        this.entry = entry;
        this.words = words;
        this.command = entry.maker().get();
        this.parser = new CommandLine(command)
                .setCommandName("copse " + entry.name())
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false) // A file's name may start with @.
                .registerConverter(boolean.class, text -> Values.truth("it", text))
                .registerConverter(Boolean.class, text -> Values.truth("it", text))
                .registerConverter(long.class, text -> Values.wholeNumber("it", text))
                .registerConverter(Long.class, text -> Values.wholeNumber("it", text))
                .registerConverter(Charset.class, text -> Values.encoding("it", text));
        readChoicesAsSettings();
        parser.parseArgs(words.toArray(String[]::new));
    }

    static Arguments parse(Commands.Entry entry, List<String> words) {
        try {
            return new Arguments(entry, words);
        } catch (ParameterException e) {
            throw new UsageException(complaint(e) + "; see 'copse " + entry.name() + " --help'");
        }
    }

    Command command() {
        return command;
    }

    String help() {
        return new Usage(command, parser).text();
    }

    /** Returns the command with the configured value for each flag that was not given. */
    Command completedBy(Configuration configuration) {
        List<String> completed = new ArrayList<>();
        for (OptionSpec option : parser.getCommandSpec().options()) {
            if (!isGiven(option.longestName()) && !isGiven(RIVALS.getOrDefault(option.longestName(), ""))) {
                configuration
                        .valueOf(option.longestName())
                        .ifPresent(value -> completed.add(option.longestName() + "=" + value));
            }
        }
        if (completed.isEmpty()) {
            return command;
        }
        completed.addAll(words);
        try {
            return new Arguments(entry, completed).command;
        } catch (ParameterException e) {
            String flag = e.getArgSpec() instanceof OptionSpec option ? option.longestName() : "--";
            throw new UsageException(configuration.originOf(flag).orElse("the configuration") + ": " + complaint(e));
        }
    }

    private boolean isGiven(String flag) {
        return parser.getParseResult().hasMatchedOption(flag);
    }

    /** Picocli's own complaint would list every constant twice, in upper and lower case. */
    private void readChoicesAsSettings() {
        for (OptionSpec option : parser.getCommandSpec().options()) {
            if (option.type().isEnum()) {
                readAsChoice(option.type());
            }
        }
    }

    private <T> void readAsChoice(Class<T> type) {
        parser.registerConverter(type, text -> Values.choice("it", text, type));
    }

    private static String complaint(ParameterException failure) {
        if (failure.getArgSpec() instanceof OptionSpec option
                && failure.getCause() instanceof ConfigurationException cause) {
            return option.longestName() + ": " + cause.getMessage();
        }
        String message = Objects.requireNonNullElse(failure.getMessage(), "wrong usage");
        String complaint = Character.toLowerCase(message.charAt(0)) + message.substring(1);
        if (failure instanceof UnmatchedArgumentException unmatched
                && unmatched.isUnknownOption()
                && !unmatched.getSuggestions().isEmpty()) {
            return complaint + " (perhaps " + String.join(" or ", unmatched.getSuggestions()) + ")";
        }
        return complaint;
    }
}
