package io.github.copse.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.ReadOption;
import io.github.copse.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;

/** Reads graphs from text, and spells them so that tests can state them in one line. */
final class Reading {
    static final ReadOptions DEFAULTS = ReadOptions.defaults().withWording(Reading::flag);

    private Reading() {}

    static NamedGraph read(String text) {
        return read(text, DEFAULTS);
    }

    static NamedGraph read(String text, ReadOptions options) {
        return read(text.getBytes(UTF_8), options);
    }

    static NamedGraph read(byte[] bytes, ReadOptions options) {
        return GraphFiles.read(new ByteArrayInputStream(bytes), "input", options);
    }

    static ReadOptions as(String format) {
        return DEFAULTS.withFormat(format);
    }

    /** Words an option as the command line does, which is the shortest way. */
    private static String flag(ReadOption option, String value) {
        return ("--" + option.name().toLowerCase(Locale.ROOT).replace('_', '-') + " " + value).strip();
    }

    /** Gives {@code a-b:1.5 b-c:2}. */
    static String edges(NamedGraph named) {
        Graph graph = named.graph();
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> named.name(graph.source(edge)) + "-" + named.name(graph.target(edge)) + ":"
                        + BigDecimal.valueOf(graph.weight(edge))
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(Collectors.joining(" "));
    }

    static String edges(String text) {
        return edges(read(text));
    }

    static String edges(String text, ReadOptions options) {
        return edges(read(text, options));
    }

    static List<String> names(NamedGraph named) {
        return IntStream.range(0, named.graph().vertexCount())
                .mapToObj(named::name)
                .toList();
    }

    static String notes(NamedGraph named) {
        return String.join("\n", named.notes());
    }

    static AbstractThrowableAssert<?, ?> assertRefused(String text) {
        return assertRefused(text, DEFAULTS);
    }

    static AbstractThrowableAssert<?, ?> assertRefused(String text, ReadOptions options) {
        return assertThatThrownBy(() -> read(text, options)).isInstanceOf(InvalidInputException.class);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
