package io.github.copse.cli.internal;

import io.github.copse.ChainSchedule;
import io.github.copse.PartitionRules;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.ImpossiblePartitionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.io.NamedGraph;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The flags of {@code copse partition}, for a program that runs the chains elsewhere. */
public final class PartitionRequest extends CommandRequest {
    private final PartitionCommand command = (PartitionCommand) command();

    /**
     * Takes the flags without the graph.
     *
     * @throws ConfigurationException for wrong usage
     */
    public PartitionRequest(List<String> flags, Map<String, String> environment, PrintWriter err) {
        super("partition", flags, environment, err);
        if (command.plans != null || command.report != null) {
            throw new ConfigurationException(
                    "only the command line writes --plans and --report; here the result 'plans' gives the plans");
        }
    }

    public ChainSchedule schedule() {
        return command.chains.schedule();
    }

    /** Reads the rules from the graph's attributes for some work, whose refusal is worded as the command line would. */
    public <T> T withRules(NamedGraph input, Function<PartitionRules, T> work) {
        ChainOptions.Reading read = command.chains.read(input, command.sideFiles(input, this::note), this::note);
        try {
            return work.apply(read.rules());
        } catch (ImpossiblePartitionException e) {
            throw new InvalidInputException(Advice.message(read.named(e, input)), e);
        }
    }

    public NamedGraph read(InputStream bytes, String name) {
        return readGraph(command, bytes, name);
    }
}
