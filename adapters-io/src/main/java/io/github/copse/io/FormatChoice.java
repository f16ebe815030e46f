package io.github.copse.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.GraphFormat;
import io.github.copse.io.internal.formats.ForeignFormats;
import io.github.copse.io.internal.input.Content;
import io.github.copse.io.internal.input.FileNames;
import io.github.copse.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Picks a file's format: the one asked for, else by its signature, else by its extension. Only a file of no known
 * format, whether that can be read or not, is taken for a table.
 */
final class FormatChoice {
    private static final int OPENING_BYTES = 1 << 15;

    private final Map<String, GraphFormat> formats = new LinkedHashMap<>();

    /** A format, and the file's bytes or text as it wants them. */
    record Chosen(GraphFormat format, InputStream stream) {}

    FormatChoice() {
        addProviders(ServiceLoader.load(GraphFormat.class, FormatChoice.class.getClassLoader()));
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        if (context != null && !context.equals(FormatChoice.class.getClassLoader())) {
            addProviders(ServiceLoader.load(GraphFormat.class, context));
        }
    }

    List<String> names() {
        return List.copyOf(formats.keySet());
    }

    Chosen choose(@Nullable String asked, Content content) throws IOException {
        Collection<GraphFormat> candidates = asked == null ? formats.values() : List.of(named(asked));
        for (GraphFormat format : candidates) {
            if (format.recognisesBytes(content.opening())) {
                return new Chosen(format, content.bytes());
            }
        }
        PushbackInputStream text = new PushbackInputStream(content.text(), OPENING_BYTES);
        byte[] first = text.readNBytes(OPENING_BYTES);
        text.unread(first);
        String opening = new String(first, UTF_8);
        if (first.length < OPENING_BYTES && opening.isBlank()) {
            throw new InvalidInputException("the file is empty");
        }
        return new Chosen(asked != null ? named(asked) : recognise(opening, FileNames.extension(content.name())), text);
    }

    @Nullable
    GraphFormat withExtension(String extension) {
        for (GraphFormat format : formats.values()) {
            if (format.extensions().contains(extension)) {
                return format;
            }
        }
        return null;
    }

    private GraphFormat recognise(String opening, String extension) {
        GraphFormat byName = withExtension(extension);
        // Some formats have no mark but their shape, which a file of another may share.
        if (byName != null && byName.recognises(opening)) {
            return byName;
        }
        for (GraphFormat format : formats.values()) {
            if (format.recognises(opening)) {
                return format;
            }
        }
        ForeignFormats.refuseKnown(opening, extension);
        return byName != null ? byName : named("table");
    }

    private GraphFormat named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        GraphFormat format = formats.containsKey(lower) ? formats.get(lower) : withExtension(lower);
        if (format == null) {
            throw new InvalidInputException(
                    "there is no format " + Faults.quote(name) + "; the formats are " + String.join(", ", names()));
        }
        return format;
    }

    private void addProviders(Iterable<GraphFormat> providers) {
        for (GraphFormat format : providers) {
            formats.putIfAbsent(format.name(), format);
        }
    }
}
