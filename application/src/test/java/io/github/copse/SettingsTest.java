package io.github.copse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.error.ConfigurationException;
import io.github.copse.spi.Accuracy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private final Settings defaults = Settings.defaults();

    @Test
    void nothingIsChosenByDefault() {
        assertThat(defaults.backend()).isEqualTo("jvm");
        assertThat(defaults.estimator()).isEqualTo("jl");
        assertThat(defaults.method()).isEqualTo(SamplingMethod.AUTO);
        assertThat(defaults.forest()).isFalse();
        assertThat(defaults.epsilon()).isEmpty();
        assertThat(defaults.accuracy()).isEmpty();
        assertThat(defaults.delta()).isEqualTo(1e-6);
    }

    @Test
    void theLastWordWinsAndTheOriginalStays() {
        Properties file = new Properties();
        file.putAll(Map.of("backend", "la4j ", "threads", "3", "method", "Wilson", "seed", "7"));

        Settings settings = defaults.withProperties(file)
                .withEnvironment(Map.of("COPSE_BACKEND", "ND4J", "COPSE_THREADS", "5", "COPSE_DELTA", "", "PATH", "x"))
                .withThreads(2);

        assertThat(settings.toMap()).isEqualTo(Map.of("backend", "nd4j", "threads", "2", "method", "wilson"));
        assertThat(defaults.toMap()).isEmpty();
    }

    @Test
    void itsOwnTextIsReadBack() {
        Settings settings =
                defaults.withEpsilon(0.1 + 0.2).withDelta(1e-9).withForest(true).withAccuracy(Accuracy.PROVEN);
        Properties properties = new Properties();
        properties.putAll(settings.toMap());

        assertThat(defaults.withProperties(properties)).isEqualTo(settings);
        assertThat(settings.epsilon()).hasValue(0.1 + 0.2);
    }

    @Test
    void startUpVariablesAreNotSettings() {
        Map<String, String> environment =
                Map.of("COPSE_JAVA_OPTS", "-Xmx1g", "COPSE_CONFIG", "a", "COPSE_CLASSPATH", "b");

        assertThat(defaults.withEnvironment(environment)).isEqualTo(defaults);
    }

    @Test
    void anUnknownVariableIsPassedOverWithANoteIfItIsCloseToAKey() {
        List<String> notes = new ArrayList<>();
        Map<String, String> environment = Map.of(
                "COPSE_PORT", "tcp://10.0.0.1:80",
                "COPSE_SERVICE_HOST", "10.0.0.1",
                "COPSE_BACKEDN", "la4j",
                "COPSE_JAVA_OPT", "-Xmx1g",
                "COPSE_THREADS", "3");

        assertThat(defaults.withEnvironment(environment, notes::add)).isEqualTo(defaults.withThreads(3));
        assertThat(notes)
                .containsExactly(
                        "COPSE_BACKEDN is no setting, and is passed over; perhaps you meant COPSE_BACKEND",
                        "COPSE_JAVA_OPT is no setting, and is passed over; perhaps you meant COPSE_JAVA_OPTS");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "threads  | 0     | a whole number from 1",
                "threads  | 1.5   | a whole number from 1",
                "epsilon  | 1.1   | from 0 to 1",
                "epsilon  | NaN   | from 0 to 1",
                "epsilon  | 0,5   | from 0 to 1",
                "delta    | 0     | strictly between 0 and 1",
                "method   | fast  | auto, wilson, elimination, recursion",
                "accuracy | high  | proven, practical",
                "forest   | maybe | true or false"
            })
    void aBadValueIsRefusedWithWhatWouldDo(String key, String value, String valid) {
        assertThatThrownBy(() -> defaults.with(key, value))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll(key, "'" + value + "'", valid);
    }
}
