package io.github.copse.cli.internal;

/** The entry point, and the only place that touches the process itself. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        tuneLibraries();
        Host host = Host.ofThisProcess();
        // A helper thread can run out of memory between its tasks, where no caller waits to hear of it.
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, thrown) -> System.exit(Failure.report(thrown, new Messages(host.err(), false))));
        System.exit(new Program(host).run(arguments));
    }

    static void tuneLibraries() {
        // Guice generates classes through sun.misc.Unsafe, which is slow to start and makes Java 24 and later warn.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }
}
