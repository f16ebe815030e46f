package io.github.copse.compare;

import io.github.copse.Copse;
import io.github.copse.Settings;
import io.github.copse.error.BackendUnavailableException;
import io.github.copse.error.CancelledException;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.ConvergenceException;
import io.github.copse.error.CopseException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.graph.Graph;
import io.github.copse.spi.Backend;
import io.github.copse.spi.Estimator;
import io.github.copse.spi.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * Back ends and estimators, each pair given the same work and the same random numbers: to bound a graph's leverage
 * scores, to sparsify it, and to run the paper's ApproxSchur and EstimateReff on it. Immutable and thread-safe.
 *
 * <pre>{@code
 * Comparison comparison = Comparison.of(graph, Settings.defaults(), random);
 * comparison.trials().forEach(trial -> log(trial.estimator(), trial.tightness()));
 * Files.writeString(page, comparison.report("roads"));
 * }</pre>
 *
 * <p>The approximations get {@link Settings#epsilon}, or 0.5 if there is none. The back end that the settings name judges
 * all results. Everything but the times depends on the generator alone.
 */
public final class Comparison {
    private final Judge judge;
    private final List<Trial> trials;
    private final List<Refusal> refusals;

    /**
     * A pair that could not do the work.
     *
     * @param backend the back end's name
     * @param estimator the estimator's name
     * @param reason one line, such as why the back end cannot load
     */
    public record Refusal(String backend, String estimator, String reason) {}

    private Comparison(Judge judge, List<Trial> trials, List<Refusal> refusals) {
        this.judge = judge;
        this.trials = List.copyOf(trials);
        this.refusals = List.copyOf(refusals);
    }

    /** Compares every installed back end with every installed estimator, and costs and fails as the other form does. */
    public static Comparison of(Graph graph, Settings settings, RandomGenerator random) {
        return of(graph, settings, Copse.installedBackends(), Copse.installedEstimators(), Progress.none(), random);
    }

    /**
     * Compares each given back end with each given estimator, one pair at a time. A pair that fails becomes a {@link
     * Refusal}, and the others go on. It costs up to a few factorisations for the true scores, and then each pair's
     * work, which is repeated if it is short.
     *
     * @throws InvalidInputException if the graph has no edge
     * @throws ConfigurationException if the judging back end is not installed
     * @throws BackendUnavailableException if the judging back end cannot load
     * @throws CancelledException once the thread is interrupted
     */
    public static Comparison of(
            Graph graph,
            Settings settings,
            List<Backend> backends,
            List<Estimator> estimators,
            Progress progress,
            RandomGenerator random) {
        Objects.requireNonNull(graph, "graph");
        Objects.requireNonNull(settings, "settings");
        Objects.requireNonNull(backends, "backends");
        Objects.requireNonNull(estimators, "estimators");
        Objects.requireNonNull(progress, "progress");
        Objects.requireNonNull(random, "random");
        if (graph.edgeCount() == 0) {
            throw new InvalidInputException("the graph has no edges, so there is nothing to compare");
        }
        List<Trial> trials = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        try (Progress.Task task = progress.start("comparing", (long) backends.size() * estimators.size())) {
            Judge judge = new Judge(graph, settings, random.nextLong());
            for (Backend backend : backends) {
                for (Estimator estimator : estimators) {
                    try {
                        trials.add(judge.trialOf(new Copse(settings.withAlwaysSample(true), backend, estimator)));
                    } catch (CancelledException cancelled) {
                        throw cancelled;
                    } catch (CopseException failure) {
                        String reason = String.valueOf(failure.getMessage());
                        refusals.add(new Refusal(backend.name(), estimator.name(), reason));
                    }
                    task.advance(1);
                }
            }
            return new Comparison(judge, trials, refusals);
        }
    }

    /** Returns the pairs that did the work, by back end and then by estimator. */
    public List<Trial> trials() {
        return trials;
    }

    /** Returns the other pairs, in the same order. */
    public List<Refusal> refusals() {
        return refusals;
    }

    /**
     * Returns one HTML page, with plots, that needs no script and no other file. It draws and measures eight more samples
     * of the graph for each estimator.
     *
     * @param title the graph's name, as plain text
     * @throws ConvergenceException if a measurement's solve misses its tolerance
     */
    public String report(String title) {
        return new Report(judge, trials, refusals).page(Objects.requireNonNull(title, "title"));
    }
}
