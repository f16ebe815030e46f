package io.github.copse.io.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.copse.format.ReadOption;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code key=value} lines in any encoding. A backslash is plain text, so Windows paths need no escapes. */
public final class PropertiesFile {
    private static final Pattern SETTING = Pattern.compile("([^=:\\s]++)(?:\\s*+[=:]|\\s)\\s*+(.*)", Pattern.DOTALL);
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1\\s*(#.*)?");
    private static final Pattern COMMENT = Pattern.compile("\\s[#;]");

    private PropertiesFile() {}

    /** A value and the line that it stands on. */
    public record Setting(String value, long line) {}

    /** Returns the settings by key, in the file's order. A key that is set twice is an error. */
    public static Map<String, Setting> read(Path file, Consumer<String> notes) {
        Access access = new Access(UTF_8, MemberChoice.THE_ONLY_ONE, ReadOption::inJava, notes);
        return InputFile.read(file, access, content -> parse(content.text()));
    }

    private static Map<String, Setting> parse(InputStream text) throws IOException {
        Map<String, Setting> settings = new LinkedHashMap<>();
        Lines lines = new Lines(text);
        while (lines.advance()) {
            String line = lines.text().replace('\u00A0', ' ').strip();
            if (line.isEmpty() || "#!;`".indexOf(line.charAt(0)) >= 0) {
                continue;
            }
            Matcher setting = SETTING.matcher(line);
            if (!setting.matches()) {
                throw Faults.at(lines.number(), "expected key=value, but found " + Faults.quote(line));
            }
            String key = setting.group(1);
            Setting earlier = settings.put(key, new Setting(value(setting.group(2)), lines.number()));
            if (earlier != null) {
                throw Faults.at(lines.number(), Faults.quote(key) + " was already set on line " + earlier.line());
            }
        }
        return settings;
    }

    private static String value(String written) {
        Matcher quoted = QUOTED.matcher(written);
        if (quoted.matches()) {
            return quoted.group(2);
        }
        Matcher comment = COMMENT.matcher(written);
        return comment.find() ? written.substring(0, comment.start()).strip() : written;
    }
}
