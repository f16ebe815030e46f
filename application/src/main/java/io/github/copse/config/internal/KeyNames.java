package io.github.copse.config.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** How keys are spelt in files and in the environment. */
public final class KeyNames {
    /** What the library takes as arguments. It passes over these keys, so one file can serve it and the command line. */
    public static final Set<String> OF_THE_COMMAND_LINE = Set.of(
            "seed",
            "samples",
            "first",
            "tolerance",
            "quiet",
            "stats",
            "raw-names",
            "format",
            "encoding",
            "member",
            "separator",
            "header",
            "no-header",
            "vertices",
            "label",
            "source",
            "target",
            "weight",
            "unweighted",
            "weights-are",
            "symmetrize",
            "largest-component");

    /** These say how to start the program and where its settings are, and are not settings themselves. */
    public static final Set<String> OF_THE_START_UP = Set.of("config", "java-opts", "classpath", "home");

    private static final String VARIABLE_PREFIX = "COPSE_";

    /** A key may have one slip of the fingers for every so many letters, and still be recognised. */
    private static final int LETTERS_PER_SLIP = 4;

    private KeyNames() {}

    /** Returns the key, known or not, that an environment variable spells, unless it is empty or lacks our prefix. */
    public static Optional<String> setBy(String variable, String value) {
        if (!variable.startsWith(VARIABLE_PREFIX) || value.isBlank()) {
            return Optional.empty();
        }
        return Optional.of(variable.substring(VARIABLE_PREFIX.length())
                .toLowerCase(Locale.ROOT)
                .replace('_', '-'));
    }

    public static String variableOf(String key) {
        return VARIABLE_PREFIX + key.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    /** Returns the known key that {@code typed} was probably meant to be. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        return known.stream()
                .filter(key -> slips(typed, key) <= Math.min(2, key.length() / LETTERS_PER_SLIP))
                .min(Comparator.<String>comparingInt(key -> slips(typed, key)).thenComparing(key -> key));
    }

    /** Counts the letters added, dropped, changed or swapped with a neighbour: the Damerau-Levenshtein distance. */
    private static int slips(String a, String b) {
        int[][] least = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    least[i][j] = i + j;
                    continue;
                }
                int changed = least[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                least[i][j] = Math.min(changed, 1 + Math.min(least[i - 1][j], least[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    least[i][j] = Math.min(least[i][j], least[i - 2][j - 2] + 1);
                }
            }
        }
        return least[a.length()][b.length()];
    }
}
