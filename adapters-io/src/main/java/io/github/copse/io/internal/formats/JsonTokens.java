package io.github.copse.io.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.copse.error.CopseException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.StringJoiner;

/** Walks a JSON document. It accepts comments, trailing commas, and the {@code NaN} that Python writes. */
final class JsonTokens {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.LINE_BYTES)
                    .maxNameLength(Limits.LINE_BYTES)
                    .build())
            .build();

    private final JsonParser parser;

    JsonTokens(InputStream text) throws IOException {
        parser = FACTORY.createParser(new InputStreamReader(text, UTF_8));
    }

    /** Moves to the next value at the top level, and tells whether there is one. */
    boolean nextDocument() throws IOException {
        return parser.nextToken() != null;
    }

    /** Moves to the current object's next value, and tells whether there is one. */
    boolean nextField() throws IOException {
        return parser.nextToken() == JsonToken.FIELD_NAME && parser.nextToken() != null;
    }

    /** Moves to the current array's next value, and tells whether there is one. */
    boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    String fieldName() throws IOException {
        return parser.currentName();
    }

    boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    boolean isNumber() {
        return parser.currentToken() != null && parser.currentToken().isNumeric();
    }

    boolean isInteger() {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT);
    }

    /** Returns a plain value as written, with nothing for null, and passes over any other. */
    String scalar() throws IOException {
        if (isObject() || isArray()) {
            String opening = isObject() ? "{...}" : "[...]";
            skip();
            return opening;
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText();
    }

    /** Returns a vertex's name. An array is a Python tuple, and an object stands for its {@code id}. */
    String name() throws IOException {
        if (isArray()) {
            StringJoiner tuple = new StringJoiner(", ", "(", ")");
            while (nextItem()) {
                tuple.add(name());
            }
            return tuple.toString();
        }
        if (!isObject()) {
            return scalar();
        }
        String id = "";
        while (nextField()) {
            if (fieldName().equals("id")) {
                id = name();
            } else {
                skip();
            }
        }
        return id;
    }

    void skip() throws IOException {
        parser.skipChildren();
    }

    long line() {
        return parser.currentTokenLocation().getLineNr();
    }

    CopseException explain(JsonProcessingException failure) {
        long line = parser.currentLocation().getLineNr();
        String reason = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof StreamConstraintsException) {
            return reason.contains("nesting")
                    ? Limits.tooDeep(line)
                    : new LimitExceededException("line " + line + ": a value is longer than the limit");
        }
        return Faults.at(
                line,
                reason.contains("end-of-input")
                        ? "the file is cut short"
                        : "the JSON is not well-formed at column "
                                + parser.currentLocation().getColumnNr() + ": "
                                + Faults.printable(reason.split(" \\(for |: enable |: was expecting", 2)[0]));
    }
}
