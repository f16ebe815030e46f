package io.github.copse.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What the program gets from the process it runs in. */
public record Host(
        InputStream in,
        OutputStream out,
        PrintWriter err,
        Map<String, String> environment,
        boolean outIsTerminal,
        boolean errIsTerminal) {

    @SuppressWarnings("SystemConsoleNull") // The Windows script asks for the console that is null without a terminal.
    static Host ofThisProcess() {
        // Only the start script can tell the streams apart. Without it, a console means that both are terminals.
        boolean console = System.getProperty("os.name", "").startsWith("Windows") && System.console() != null;
        return new Host(
                System.in,
                new FileOutputStream(FileDescriptor.out), // System.out would hide a closed pipe and a full disk.
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                System.getenv(),
                console || Boolean.getBoolean("copse.terminal.output"),
                console || Boolean.getBoolean("copse.terminal.error"));
    }
}
