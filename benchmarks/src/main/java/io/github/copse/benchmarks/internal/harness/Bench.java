package io.github.copse.benchmarks.internal.harness;

import io.github.copse.benchmarks.internal.probe.Probe;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes measurements, one process at a time, and remembers what the reader should know about them. */
public final class Bench implements AutoCloseable {
    /** Our own time is wanted even when it is poor. */
    public static final double PATIENCE = 600;

    private static final int COMMAND_RUNS = 7;
    private static final int PEER_BATCHES = 5;

    private final RunOptions settings;
    private final Drivers drivers;
    private final GraphStore graphs = new GraphStore();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<List<Object>, Figure> peerFigures = new HashMap<>();
    private boolean failed;

    public Bench(RunOptions settings) throws IOException {
        this.settings = settings;
        drivers = new Drivers(settings.module());
    }

    /** The launcher's flags, and the Vector module that the launcher loads by other means. */
    public static List<String> jvmFlags() {
        List<String> flags = new ArrayList<>(List.of(
                "-XX:+UseParallelGC",
                "-XX:NewRatio=9",
                "-XX:MaxRAMPercentage=80",
                "-XX:InitialRAMPercentage=8",
                "--add-modules=jdk.incubator.vector"));
        if (Files.isDirectory(Path.of("/sys/kernel/mm/transparent_hugepage"))) {
            flags.add("-XX:+UseTransparentHugePages");
        }
        return flags;
    }

    public RunOptions settings() {
        return settings;
    }

    public GraphStore graphs() {
        return graphs;
    }

    /** Returns the packed file of a family's graph, shrunk to the run's scale. */
    public Path file(String graph) {
        return graphs.packed(settings.scaled(graph));
    }

    /** Returns the name of that graph, as a table shows it. */
    public String shown(String graph) {
        return "`" + settings.scaled(graph) + "`";
    }

    /** Runs a probe in a fresh JVM for each repeat. */
    public Readings ours(Probe probe, Object... arguments) {
        return ours(List.of(), PATIENCE, probe, arguments);
    }

    /** Runs a probe with further JVM flags, and gives up on it the first time that it is cut off or refuses. */
    public Readings ours(List<String> flags, double cutOff, Probe probe, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmFlags());
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName(), probe.name()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        Readings readings = new Readings();
        for (int repeat = 0; repeat < settings.repeats() && !readings.isInterrupted(); repeat++) {
            Watch.run(new ProcessBuilder(command), cutOff, readings);
        }
        failed |= readings.hasFailed();
        return readings;
    }

    /** Returns a peer's steady time, under its name. Rows that need the same figure share it. */
    public Figure peer(Peer peer, Object argument, int threads) {
        return peerFigures.computeIfAbsent(
                List.of(peer, argument, threads), unused -> measure(peer, argument, threads));
    }

    private Figure measure(Peer peer, Object argument, int threads) {
        Optional<ProcessBuilder> program = drivers.program(peer, argument.toString(), threads);
        if (program.isEmpty()) {
            return missing(peer);
        }
        Readings readings = new Readings();
        Watch.run(program.get(), settings.cutOff(), readings);
        failed |= readings.hasFailed();
        readings.text("blas").ifPresent(kernel -> notes.add(peer.title + "'s OpenBLAS kernel: " + kernel + "."));
        return readings.medianOfAtLeast(PEER_BATCHES, "seconds").named(peer.title);
    }

    /** Times the launcher from start to exit. */
    public Figure ourCommand(String... arguments) {
        return ourCommand(List.of(), arguments);
    }

    /** The same, with further JVM flags. */
    public Figure ourCommand(List<String> flags, String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, settings.module().resolveSibling("copse").toString());
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().merge("COPSE_JAVA_OPTS", String.join(" ", flags), (own, more) -> own + " " + more);
        return wholeProcess(program);
    }

    /** Times a peer's script from start to exit. */
    public Figure peerCommand(Peer peer, Path input) {
        return drivers.program(peer, input.toString(), 1)
                .map(program -> wholeProcess(program).named(peer.title))
                .orElseGet(() -> missing(peer));
    }

    /** Returns what has come up since the last call, such as a package to install. */
    public List<String> takeNotes() {
        List<String> taken = List.copyOf(notes);
        notes.clear();
        return taken;
    }

    /** Tells whether any program has crashed. A missing peer or a missed target is a result, not a failure. */
    public boolean hasFailed() {
        return failed;
    }

    @Override
    public void close() throws IOException {
        graphs.close();
    }

    /** The first run is not counted: it fills the file cache, and any cache of the program's own. */
    private Figure wholeProcess(ProcessBuilder program) {
        program.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(ProcessBuilder.Redirect.INHERIT);
        Readings readings = new Readings();
        for (int run = 0; run <= COMMAND_RUNS; run++) {
            long start = System.nanoTime();
            int status = exitStatus(program);
            if (status != 0) {
                failed = true;
                return Figure.failed("exit status " + status);
            }
            readings.add(run == 0 ? "first" : "seconds", String.valueOf((System.nanoTime() - start) / 1e9));
        }
        return readings.median("seconds");
    }

    private static int exitStatus(ProcessBuilder program) {
        try {
            return program.start().onExit().join().exitValue();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Figure missing(Peer peer) {
        notes.add(peer.title + " is missing: `apt install " + peer.debianPackages + "`.");
        return Figure.absent(Figure.Kind.MISSING, "missing").named(peer.title);
    }
}
