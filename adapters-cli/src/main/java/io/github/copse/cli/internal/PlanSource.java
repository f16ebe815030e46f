package io.github.copse.cli.internal;

import io.github.copse.error.InvalidInputException;
import io.github.copse.io.NamedGraph;
import io.github.copse.io.NamedPlan;
import io.github.copse.io.ReadOptions;
import io.github.copse.io.SideFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** A flag's value that names a plan: a vertex attribute if the graph has one of that name, and otherwise a file. */
record PlanSource(String name) {
    ReadOptions askFor(ReadOptions given) {
        return given.withAttributes(name);
    }

    NamedPlan read(NamedGraph input, SideFiles files) {
        boolean isAttribute = input.attributes().names().stream().anyMatch(name::equalsIgnoreCase);
        Optional<Path> file = file();
        if (!isAttribute && file.isPresent()) {
            return files.plan(file.get());
        }
        try {
            return NamedPlan.of(input, name);
        } catch (InvalidInputException e) {
            throw isAttribute
                    ? e
                    : new InvalidInputException("there is no file '" + name + "', and " + e.getMessage(), e);
        }
    }

    /** Returns the file of that name, if there is one. */
    Optional<Path> file() {
        try {
            return Optional.of(Path.of(name)).filter(Files::exists);
        } catch (InvalidPathException onlyAnAttribute) {
            return Optional.empty();
        }
    }
}
