package io.github.copse.text.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in the slots of a page, which are names in double braces. */
public final class PageTemplate {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private PageTemplate() {}

    /** Reads the resource beside {@code owner}. It makes one pass, so that a value which looks like a slot stays text. */
    public static String fill(Class<?> owner, String resource, Map<String, String> slots) {
        try (InputStream page = Objects.requireNonNull(owner.getResourceAsStream(resource))) {
            return SLOT.matcher(new String(page.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
