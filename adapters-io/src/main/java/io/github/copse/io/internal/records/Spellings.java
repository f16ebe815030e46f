package io.github.copse.io.internal.records;

import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Numbers;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Knows when two cells of a table spell one name, and when they only look as if they did. */
public final class Spellings {
    /** Longer lists of names come from programs, which do not mistype. */
    private static final int MOST_TYPED_NAMES = 100_000;

    private Spellings() {}

    /** Returns the spelling that each of these distinct names gets. */
    public static List<String> unify(List<String> names, Consumer<String> notes) {
        List<String> integers = asIntegers(names);
        if (integers != null) {
            return integers;
        }
        List<String> unified = mergeAccents(names);
        if (unified.size() <= MOST_TYPED_NAMES) {
            noteLookAlikes(unified, notes);
        }
        return unified;
    }

    /** Returns the other ways in which the same name may have been written. */
    public static List<String> alternatives(String name) {
        String integer = Numbers.asInteger(name);
        return integer != null
                ? List.of(integer)
                : List.of(
                        Normalizer.normalize(name, Normalizer.Form.NFC),
                        Normalizer.normalize(name, Normalizer.Form.NFD));
    }

    private static @Nullable List<String> asIntegers(List<String> names) {
        List<String> integers = new ArrayList<>();
        for (String name : names) {
            RecordStore.checkCancellation(integers.size());
            String integer = Numbers.asInteger(name);
            if (integer == null) {
                return null;
            }
            integers.add(integer);
        }
        return integers;
    }

    /** Unicode has two equivalent ways to store an accent. The first that the file uses stands for both. */
    private static List<String> mergeAccents(List<String> names) {
        Map<String, String> firstSpelling = new HashMap<>();
        List<String> merged = new ArrayList<>(names.size());
        for (String name : names) {
            RecordStore.checkCancellation(merged.size());
            String earlier = isAscii(name)
                    ? null
                    : firstSpelling.putIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), name);
            merged.add(earlier != null ? earlier : name);
        }
        return merged;
    }

    private static void noteLookAlikes(List<String> names, Consumer<String> notes) {
        Map<String, String> byLook = new HashMap<>();
        for (String name : names) {
            String look =
                    (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
            String other = byLook.putIfAbsent(look.endsWith(".") ? look.substring(0, look.length() - 1) : look, name);
            if (other != null && !other.equals(name)) {
                notes.accept("the names " + Faults.quote(other) + " and " + Faults.quote(name)
                        + " are spelled differently, so they are two vertices");
                return;
            }
        }
    }

    private static boolean isAscii(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
