package io.github.copse.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Every command, in the order of the help. Only the one that is asked for is ever constructed. */
final class Commands {
    private static final List<Entry> ALL = List.of(
            new Entry("sample", SampleCommand::new),
            new Entry("count", CountCommand::new),
            new Entry("marginals", MarginalsCommand::new),
            new Entry("resistance", ResistanceCommand::new),
            new Entry("centrality", CentralityCommand::new),
            new Entry("currents", CurrentsCommand::new),
            new Entry("leverage", LeverageCommand::new),
            new Entry("schur", SchurCommand::new),
            new Entry("sparsify", SparsifyCommand::new),
            new Entry("solve", SolveCommand::new),
            new Entry("fit", FitCommand::new),
            new Entry("partition", PartitionCommand::new),
            new Entry("compare", CompareCommand::new),
            new Entry("draw", DrawCommand::new),
            new Entry("info", InfoCommand::new),
            new Entry("backends", BackendsCommand::new));

    record Entry(String name, Supplier<Command> maker) {}

    private Commands() {}

    static List<Entry> all() {
        return ALL;
    }

    static Optional<Entry> named(String name) {
        return ALL.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }
}
