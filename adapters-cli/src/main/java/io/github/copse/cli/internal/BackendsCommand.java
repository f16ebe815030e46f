package io.github.copse.cli.internal;

import io.github.copse.Settings;
import io.github.copse.config.internal.Installed;
import io.github.copse.error.BackendUnavailableException;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;

@CommandLine.Command(
        header = "copse backends",
        description = "List the installed back ends and estimators, and why any is unusable.")
final class BackendsCommand extends Command {
    @Override
    Set<String> settingsInUse() {
        return Set.of();
    }

    @Override
    void run(Invocation invocation) throws IOException {
        Settings chosen = invocation.settings();
        Installed<Backend> backends = Installed.backends();
        Installed<Estimator> estimators = Installed.estimators();
        List<String> lines = new ArrayList<>();
        lines.add("back ends (--backend):");
        for (Backend backend : backends.all()) {
            lines.add(line(backend.name(), chosen.backend(), backend.description() + trouble(backend)));
        }
        backends.failures().forEach(failure -> lines.add("  unusable: " + failure));
        lines.add("estimators (--estimator):");
        for (Estimator estimator : estimators.all()) {
            lines.add(line(estimator.name(), chosen.estimator(), estimator.description()));
        }
        estimators.failures().forEach(failure -> lines.add("  unusable: " + failure));
        invocation.write(null, results -> results.lines(lines));
    }

    private static String line(String name, String chosen, String description) {
        return "%s %-14s %s".formatted(name.equals(chosen) ? "*" : " ", name, description);
    }

    private static String trouble(Backend backend) {
        try {
            backend.denseKernel();
            backend.solver();
            return "";
        } catch (BackendUnavailableException | LinkageError e) {
            return " (unusable: " + e.getMessage() + ")";
        }
    }
}
