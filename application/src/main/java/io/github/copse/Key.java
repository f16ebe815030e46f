package io.github.copse;

import io.github.copse.config.internal.KeyNames;
import io.github.copse.config.internal.Values;
import io.github.copse.error.ConfigurationException;
import io.github.copse.spi.Accuracy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * One setting of the library: its name, which is that of its flag, and how its text is read.
 *
 * @param reader takes the name and the text
 */
record Key<T>(String name, BiFunction<String, String, T> reader) {
    static final Key<String> BACKEND = new Key<>("backend", Values::name);
    static final Key<String> ESTIMATOR = new Key<>("estimator", Values::name);
    static final Key<Integer> THREADS = new Key<>("threads", Values::threads);
    static final Key<Boolean> FOREST = new Key<>("forest", Values::truth);
    static final Key<Boolean> ALWAYS_SAMPLE = new Key<>("always-sample", Values::truth);
    static final Key<Double> EPSILON = new Key<>("epsilon", Values::fromZeroToOne);
    static final Key<Double> DELTA = new Key<>("delta", Values::betweenZeroAndOne);
    static final Key<SamplingMethod> METHOD =
            new Key<>("method", (key, text) -> Values.choice(key, text, SamplingMethod.class));
    static final Key<Accuracy> ACCURACY =
            new Key<>("accuracy", (key, text) -> Values.choice(key, text, Accuracy.class));

    private static final List<Key<?>> OF_THE_LIBRARY =
            List.of(BACKEND, ESTIMATOR, THREADS, FOREST, EPSILON, DELTA, METHOD, ACCURACY, ALWAYS_SAMPLE);

    /** Returns the library's key of that name, or nothing for a key of the command line. Refuses any other. */
    static Optional<Key<?>> named(String name) {
        for (Key<?> key : OF_THE_LIBRARY) {
            if (key.name.equals(name)) {
                return Optional.of(key);
            }
        }
        if (!KeyNames.OF_THE_COMMAND_LINE.contains(name)) {
            throw new ConfigurationException(
                    "unknown setting '" + name + "'; the valid ones are " + String.join(", ", validNames()));
        }
        return Optional.empty();
    }

    /** Returns the keys of the library and of the command line, in order, in a new set. */
    static Set<String> validNames() {
        Set<String> valid = new TreeSet<>(KeyNames.OF_THE_COMMAND_LINE);
        OF_THE_LIBRARY.forEach(key -> valid.add(key.name));
        return valid;
    }

    T read(String text) {
        return reader.apply(name, text.strip());
    }
}
