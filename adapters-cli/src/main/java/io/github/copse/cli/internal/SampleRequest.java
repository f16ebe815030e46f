package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.CopseException;
import io.github.copse.io.NamedGraph;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** The flags of {@code copse sample}, for a program that draws the trees elsewhere. */
public final class SampleRequest extends CommandRequest {
    private final SampleCommand command = (SampleCommand) command();

    /**
     * Takes the flags without the graph.
     *
     * @throws ConfigurationException for wrong usage
     */
    public SampleRequest(List<String> flags, Map<String, String> environment, PrintWriter err) {
        super("sample", flags, environment, err);
    }

    /** Words a refusal by the sampler in terms of the flags and the file. */
    public static String explain(CopseException refusal, NamedGraph input) {
        return Advice.message(refusal, input);
    }

    public long first() {
        return command.first;
    }

    public long samples() {
        return command.samples;
    }

    public NamedGraph read(InputStream bytes, String name) {
        return readGraph(command, bytes, name);
    }

    /** Reads the files of {@code --include} and {@code --exclude}. */
    public Conditions conditions(NamedGraph input) {
        return command.conditions(command.sideFiles(input, this::note));
    }
}
