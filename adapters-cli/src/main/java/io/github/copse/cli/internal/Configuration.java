package io.github.copse.cli.internal;

import io.github.copse.Settings;
import io.github.copse.config.internal.KeyNames;
import io.github.copse.error.ConfigurationException;
import io.github.copse.io.internal.input.PropertiesFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the properties file and the environment say, the latter winning. Each value remembers where it came from. */
final class Configuration {
    private static final String FILE_VARIABLE = "COPSE_CONFIG";

    private final Map<String, Entry> entries = new TreeMap<>();
    private final Settings settings;

    private record Entry(String value, String origin) {}

    /** Refuses an unknown key in the file, and any invalid value of the library's. */
    Configuration(@Nullable Path flag, Map<String, String> environment, Consumer<String> notes) {
        String variable = environment.getOrDefault(FILE_VARIABLE, "");
        Path file = flag != null || variable.isBlank() ? flag : Path.of(variable);
        if (file != null) {
            PropertiesFile.read(file, notes)
                    .forEach((key, setting) -> put(key, setting.value(), file + ", line " + setting.line()));
        }
        environment.forEach((name, value) -> KeyNames.setBy(name, value)
                .filter(key -> entries.containsKey(key) || KeyNames.OF_THE_COMMAND_LINE.contains(key))
                .ifPresent(key -> put(key, value, name)));
        settings = settingsOf(entries).withEnvironment(environment, notes);
    }

    Settings settings() {
        return settings;
    }

    private static Settings settingsOf(Map<String, Entry> entries) {
        Settings settings = Settings.defaults();
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            try {
                settings = settings.with(entry.getKey(), entry.getValue().value());
            } catch (ConfigurationException e) {
                throw new ConfigurationException(entry.getValue().origin() + ": " + e.getMessage(), e);
            }
        }
        return settings;
    }

    /** Returns the configured value of a flag, such as {@code --seed}, that is no setting of the library. */
    Optional<String> valueOf(String flag) {
        return entryOf(flag).map(Entry::value);
    }

    Optional<String> originOf(String flag) {
        return entryOf(flag).map(Entry::origin);
    }

    private Optional<Entry> entryOf(String flag) {
        String key = flag.substring("--".length());
        return KeyNames.OF_THE_COMMAND_LINE.contains(key) ? Optional.ofNullable(entries.get(key)) : Optional.empty();
    }

    private void put(String key, String value, String origin) {
        entries.put(key, new Entry(value.strip(), origin));
    }
}
