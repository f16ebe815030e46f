package io.github.copse.benchmarks.internal.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds each peer on this machine, and compiles its driver if need be. */
final class Drivers {
    /** Debian's own Python sees packages, such as graph-tool, that another on the path does not. */
    private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3");

    private final Path sources;
    private final Path binaries;
    private final Map<Peer, Optional<List<String>>> commands = new EnumMap<>(Peer.class);

    Drivers(Path module) {
        sources = module.resolve("peers");
        binaries = module.resolve("target/peers");
    }

    /** Returns how to start the driver, or nothing if the peer is not installed. */
    Optional<ProcessBuilder> program(Peer peer, String argument, int threads) {
        return commands.computeIfAbsent(peer, unused -> peer.isCompiled() ? compiled(peer) : interpreted(peer))
                .map(command -> program(
                        Stream.concat(command.stream(), Stream.of(argument)).toList(), threads));
    }

    private static ProcessBuilder program(List<String> command, int threads) {
        ProcessBuilder program = new ProcessBuilder(command);
        Map<String, String> environment = program.environment();
        // These would hold OpenBLAS to a slower kernel than the processor allows.
        environment.remove("OPENBLAS_CORETYPE");
        environment.remove("OPENBLAS_L2_SIZE");
        // CHOLMOD asks OpenMP for four threads by name, which only the limit overrides.
        for (String name : List.of("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "OMP_THREAD_LIMIT")) {
            environment.put(name, String.valueOf(threads));
        }
        return program;
    }

    /** Starts the interpreter itself, since a version manager's wrapper would add to the peer's start-up time. */
    private Optional<List<String>> interpreted(Peer peer) {
        String check = "import sys, " + peer.requirement + "; print('@python', sys.executable)";
        return PYTHONS.stream()
                .flatMap(python -> output(List.of(python, "-c", check)).stream())
                .flatMap(String::lines)
                .filter(line -> line.startsWith("@python "))
                .findFirst()
                .map(line -> List.of(
                        line.substring("@python ".length()),
                        sources.resolve(peer.driver).toString()));
    }

    private Optional<List<String>> compiled(Peer peer) {
        if (output(List.of("g++", "-x", "c++", "-MM", "-include", peer.requirement, "/dev/null"))
                .isEmpty()) {
            return Optional.empty();
        }
        Path source = sources.resolve(peer.driver);
        Path binary = binaries.resolve(peer.name().toLowerCase(Locale.ROOT));
        if (isOlder(binary, source) || isOlder(binary, sources.resolve("probe.hpp"))) {
            compile(source, binary, peer.linkerFlags());
        }
        return Optional.of(List.of(binary.toString()));
    }

    private void compile(Path source, Path binary, List<String> linkerFlags) {
        try {
            Files.createDirectories(binaries);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> command = new ArrayList<>(List.of("g++", "-std=c++17", "-O3", "-march=native", "-DNDEBUG"));
        command.addAll(List.of(source.toString(), "-o", binary.toString()));
        command.addAll(linkerFlags);
        if (output(command).isEmpty()) {
            throw new IllegalStateException("a peer's driver does not compile: " + String.join(" ", command));
        }
    }

    private static boolean isOlder(Path binary, Path source) {
        return binary.toFile().lastModified() < source.toFile().lastModified();
    }

    /** Returns what the command wrote, or nothing if it failed or does not exist. */
    private static Optional<String> output(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
