package io.github.copse.io.internal.formats;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads plans in JSON: lines that each have an {@code assignment}, or an object from vertices to their parts. */
public final class JsonPlans {
    /** A plan in one of its two forms. The other is empty. */
    public record Found(List<String> inOrder, Map<String, String> byName) {}

    private JsonPlans() {}

    /** Returns the last plan of the file, so that a chain can go on from where it stopped. */
    public static Found last(InputStream text, Consumer<String> notes) throws IOException {
        JsonTokens json = new JsonTokens(text);
        try {
            Found last = new Found(List.of(), Map.of());
            long count = 0;
            for (; json.nextDocument(); count++) {
                if (!json.isObject()) {
                    throw Faults.at(json.line(), "a plan must be a JSON object");
                }
                last = plan(json);
            }
            if (count > 1) {
                notes.accept("took the last of its " + count + " plans");
            }
            return last;
        } catch (JsonProcessingException e) {
            throw json.explain(e);
        }
    }

    private static Found plan(JsonTokens json) throws IOException {
        Found assignment = null;
        Map<String, String> byName = new LinkedHashMap<>();
        while (json.nextField()) {
            String name = json.fieldName();
            if (name.equals("assignment") && (json.isArray() || json.isObject())) {
                assignment = json.isArray() ? inOrder(json) : plan(json);
            } else if (byName.put(name, json.scalar()) != null) {
                throw Faults.at(json.line(), Faults.quote(name) + " is listed twice");
            }
        }
        return assignment == null ? new Found(List.of(), byName) : assignment;
    }

    private static Found inOrder(JsonTokens json) throws IOException {
        List<String> parts = new ArrayList<>();
        while (json.nextItem()) {
            parts.add(json.scalar());
        }
        return new Found(parts, Map.of());
    }
}
