package io.github.copse.cli.internal;

import java.io.PrintWriter;

/** Writes to standard error. Each message is one line, whatever a file or a name has put into it. */
final class Messages {
    private final PrintWriter err;
    private final boolean quiet;

    Messages(PrintWriter err, boolean quiet) {
        this.err = err;
        this.quiet = quiet;
    }

    void note(String text) {
        if (!quiet) {
            print("note: " + text);
        }
    }

    void error(String text) {
        print("error: " + text);
    }

    /** Shows control characters as escapes, so that they neither break the line nor steer the terminal. */
    static String printable(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (Character.isISOControl(character)) {
                line.append(String.format("\\u%04x", (int) character));
            } else {
                line.append(character);
            }
        }
        return line.toString();
    }

    private void print(String text) {
        err.println("copse: " + printable(text));
        err.flush();
    }
}
