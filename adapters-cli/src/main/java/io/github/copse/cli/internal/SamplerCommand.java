package io.github.copse.cli.internal;

import io.github.copse.Conditions;
import io.github.copse.Settings;
import io.github.copse.TreeSampler;
import io.github.copse.error.Remedy;
import io.github.copse.graph.Graph;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that draws numbered trees. All such commands give the same tree for the same options. */
abstract class SamplerCommand extends TreeLawCommand {
    @Option(names = "--method", paramLabel = "NAME", description = "auto (default), wilson, elimination or recursion.")
    @Nullable
    String method;

    @Option(names = "--forest", description = "Draw one tree in each component of a disconnected graph.")
    @Nullable
    Boolean forest;

    @Option(names = "--first", paramLabel = "I", description = "Start at tree number I of the seed. Default: 0.")
    long first;

    @Override
    Set<String> settingsInUse() {
        return FOR_SCHUR_COMPLEMENTS;
    }

    @Override
    final Settings adjust(Settings given) {
        return SettingOptions.override(SettingOptions.override(given, "method", method), "forest", forest);
    }

    @Override
    String advise(Remedy remedy) {
        return super.advise(remedy == Remedy.WITHOUT_FACTOR ? Remedy.AUTO_METHOD : remedy);
    }

    @Override
    void checkUsage(Settings chosen) {
        super.checkUsage(chosen);
        if (first < 0) {
            throw new UsageException("--first must be 0 or more, not " + first);
        }
    }

    static TreeSampler prepare(Graph graph, Conditions conditions, Invocation invocation) {
        RunStats stats = invocation.stats();
        TreeSampler sampler =
                stats.time("prepareSeconds", () -> invocation.copse().sampler(graph, conditions));
        stats.put("method", sampler.method());
        return sampler;
    }
}
