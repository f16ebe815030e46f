package io.github.copse;

import io.github.copse.config.internal.KeyNames;
import io.github.copse.config.internal.Values;
import io.github.copse.error.ConfigurationException;
import io.github.copse.spi.Accuracy;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The choices that a {@link Copse} works by. Immutable.
 *
 * <p>Keys are named as the command line's flags. Every {@code with} method returns a changed copy, so the last word
 * wins, and throws {@link ConfigurationException} for an unknown key or an invalid value, listing the valid ones.
 */
public final class Settings {
    private static final double DEFAULT_DELTA = 1e-6;

    private final SortedMap<String, String> chosen;

    private Settings(SortedMap<String, String> chosen) {
        this.chosen = Collections.unmodifiableSortedMap(chosen);
    }

    /** Returns the settings in which nothing is chosen. Neither the environment nor any file is read. */
    public static Settings defaults() {
        return new Settings(new TreeMap<>());
    }

    /**
     * Sets one key from text, as in {@code with("backend", "nd4j")}. Keys that only the command line uses, such as
     * {@code seed} and {@code quiet}, are accepted and have no effect.
     */
    public Settings with(String key, String value) {
        return Key.named(key).map(known -> with(known, value)).orElse(this);
    }

    /** Sets every key of a properties file, as {@link #with(String, String)} does. */
    public Settings withProperties(Properties properties) {
        Settings changed = this;
        for (String key : new TreeSet<>(properties.stringPropertyNames())) {
            changed = changed.with(key, properties.getProperty(key));
        }
        return changed;
    }

    /** Does {@link #withEnvironment(Map, Consumer)}, and drops the notes. */
    public Settings withEnvironment(Map<String, String> environment) {
        return withEnvironment(environment, note -> {});
    }

    /**
     * Sets the key of every {@code COPSE_*} variable that is not empty. Pass {@link System#getenv()} or any map.
     *
     * <p>A variable that names no key is passed over, since others use the prefix too: Kubernetes sets
     * {@code COPSE_PORT} for a service of that name.
     *
     * @param notes is told of each variable that looks like a misspelt key
     */
    public Settings withEnvironment(Map<String, String> environment, Consumer<String> notes) {
        Objects.requireNonNull(notes, "notes");
        Settings changed = this;
        for (String variable : new TreeSet<>(environment.keySet())) {
            String value = environment.getOrDefault(variable, "");
            Optional<String> key = KeyNames.setBy(variable, value);
            if (key.isPresent() && !KeyNames.OF_THE_START_UP.contains(key.get())) {
                changed = changed.withVariable(variable, key.get(), value, notes);
            }
        }
        return changed;
    }

    /** Chooses the back end by name. The name is looked up when a {@link Copse} is made. */
    public Settings withBackend(String name) {
        return with(Key.BACKEND, name);
    }

    /** Chooses the estimator by name. The name is looked up when a {@link Copse} is made. */
    public Settings withEstimator(String name) {
        return with(Key.ESTIMATOR, name);
    }

    /** Sets the most threads that work on one call, the caller's included. No result depends on it. */
    public Settings withThreads(int threads) {
        return with(Key.THREADS, Integer.toString(threads));
    }

    /** Chooses how trees are drawn. */
    public Settings withMethod(SamplingMethod method) {
        return with(Key.METHOD, Values.spelling(method));
    }

    /** Says whether a disconnected graph is sampled and counted as forests, with one tree for each component. */
    public Settings withForest(boolean forest) {
        return with(Key.FOREST, Boolean.toString(forest));
    }

    /** Sets the error, from 0 to 1, of each Schur complement in {@link SamplingMethod#RECURSION}. 0 means exact. */
    public Settings withEpsilon(double epsilon) {
        return with(Key.EPSILON, Double.toString(epsilon));
    }

    /** Sets the probability, strictly between 0 and 1, with which an approximation may miss its bound. */
    public Settings withDelta(double delta) {
        return with(Key.DELTA, Double.toString(delta));
    }

    /** Chooses what makes approximations trustworthy. */
    public Settings withAccuracy(Accuracy accuracy) {
        return with(Key.ACCURACY, Values.spelling(accuracy));
    }

    /**
     * Says whether the paper's recursions sample every Schur complement at the practical accuracy, even where the exact
     * one is cheaper. That is far slower, and serves to study them.
     */
    public Settings withAlwaysSample(boolean alwaysSample) {
        return with(Key.ALWAYS_SAMPLE, Boolean.toString(alwaysSample));
    }

    /** Returns the back end's name: {@code jvm} by default. */
    public String backend() {
        return get(Key.BACKEND).orElse("jvm");
    }

    /** Returns the estimator's name: {@code jl} by default. */
    public String estimator() {
        return get(Key.ESTIMATOR).orElse("jl");
    }

    /** Returns the most threads for one call: by default, one for each processor. */
    public int threads() {
        return get(Key.THREADS).orElseGet(Runtime.getRuntime()::availableProcessors);
    }

    /** Returns how trees are drawn: {@link SamplingMethod#AUTO} by default. */
    public SamplingMethod method() {
        return get(Key.METHOD).orElse(SamplingMethod.AUTO);
    }

    /** Tells whether forests stand in for the trees that a disconnected graph lacks: not by default. */
    public boolean forest() {
        return get(Key.FOREST).orElse(false);
    }

    /** Returns epsilon, if one was chosen. */
    public OptionalDouble epsilon() {
        return get(Key.EPSILON).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** Returns delta: one in a million by default. */
    public double delta() {
        return get(Key.DELTA).orElse(DEFAULT_DELTA);
    }

    /** Returns the accuracy, if one was chosen. If not, it is practical where an epsilon is given, else proven. */
    public Optional<Accuracy> accuracy() {
        return get(Key.ACCURACY);
    }

    /** Tells whether the paper's recursions sample even where that is the dearer route: not by default. */
    public boolean alwaysSample() {
        return get(Key.ALWAYS_SAMPLE).orElse(false);
    }

    /** Returns the keys that were chosen, as text that {@link #with(String, String)} reads back. */
    public Map<String, String> toMap() {
        return chosen;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Settings that && chosen.equals(that.chosen);
    }

    @Override
    public int hashCode() {
        return chosen.hashCode();
    }

    @Override
    public String toString() {
        return "Settings" + chosen;
    }

    private Settings withVariable(String variable, String key, String value, Consumer<String> notes) {
        Set<String> known = Key.validNames();
        if (!known.contains(key)) {
            known.addAll(KeyNames.OF_THE_START_UP);
            KeyNames.closest(key, known)
                    .map(KeyNames::variableOf)
                    .ifPresent(meant ->
                            notes.accept(variable + " is no setting, and is passed over; perhaps you meant " + meant));
            return this;
        }
        try {
            return with(key, value);
        } catch (ConfigurationException e) {
            throw new ConfigurationException(variable + ": " + e.getMessage(), e);
        }
    }

    private Settings with(Key<?> key, String text) {
        Object value = key.read(text);
        SortedMap<String, String> changed = new TreeMap<>(chosen);
        changed.put(key.name(), value instanceof Enum<?> choice ? Values.spelling(choice) : value.toString());
        return new Settings(changed);
    }

    private <T> Optional<T> get(Key<T> key) {
        return Optional.ofNullable(chosen.get(key.name())).map(key::read);
    }
}
