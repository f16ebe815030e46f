package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.error.DisconnectedGraphException;
import io.github.copse.error.ImpossibleConditionException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.SideFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A command about the law of the graph's trees, which may be conditioned on some edges. */
abstract class TreeLawCommand extends GraphCommand {
    @Option(
            names = "--include",
            paramLabel = "FILE",
            description = "Edges that the tree must hold: pairs of names, or an 'edge' column.")
    List<Path> include = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "FILE", description = "Edges that the tree must not hold.")
    List<Path> exclude = new ArrayList<>();

    abstract void run(NamedGraph input, Conditions conditions, Invocation invocation, Results results)
            throws IOException;

    @Override
    final boolean takesShiftedWeights() {
        return true;
    }

    @Override
    final void run(NamedGraph input, Invocation invocation, Results results) throws IOException {
        Conditions conditions = conditions(sideFiles(input, invocation));
        try {
            run(input, conditions, invocation, results);
        } catch (ImpossibleConditionException | DisconnectedGraphException e) {
            throw new InvalidInputException(Advice.message(e, input), e);
        }
    }

    /** Reads the files of {@code --include} and {@code --exclude}. */
    final Conditions conditions(SideFiles files) {
        Conditions conditions = Conditions.none();
        for (Path file : include) {
            conditions = conditions.including(files.includedEdges(file));
        }
        for (Path file : exclude) {
            conditions = conditions.excluding(files.excludedEdges(file));
        }
        return conditions;
    }
}
