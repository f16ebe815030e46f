package io.github.copse.cli.internal;

import com.google.inject.Guice;
import io.github.copse.Copse;
import io.github.copse.CopseModule;
import io.github.copse.Settings;
import io.github.copse.internal.base.Xoshiro;
import io.github.copse.spi.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One run of one command: all that it may use, and where its results, notes and statistics go. */
final class Invocation {
    /** Every reader of JSON, and every spreadsheet, keeps a number of up to 15 digits. */
    private static final long FRESH_SEEDS = 1_000_000_000_000_000L;

    /** Work that ends sooner shows no progress bar. */
    private static final Duration PATIENCE = Duration.ofMillis(700);

    private final Host host;
    private final Settings settings;
    private final SettingOptions options;
    private final Messages messages;
    private final Progress progress;
    private final TerminalProgress bar;
    private final RunStats stats = new RunStats();
    private @Nullable Copse copse;
    private @Nullable Long seed;

    /** Writes a command's results. */
    interface Writing {
        void writeTo(Results results) throws IOException;
    }

    Invocation(Host host, Settings settings, SettingOptions options) {
        this.host = host;
        this.settings = settings;
        this.options = options;
        this.messages = new Messages(host.err(), options.quiet);
        this.bar = new TerminalProgress(host.err(), PATIENCE.toNanos());
        this.progress = host.errIsTerminal() && !options.quiet ? bar : Progress.none();
        this.seed = options.seed;
    }

    void carryOut(Command command) throws IOException {
        command.checkUsage(settings);
        try {
            if (options.stats == null) {
                command.run(this);
            } else {
                write(options.stats, results -> {
                    command.run(this);
                    stats.put("backend", settings.backend());
                    results.text(stats.toJson());
                });
            }
        } finally {
            bar.stop();
        }
    }

    /**
     * Opens a file, or standard output for null or {@code -}, and replaces the file if {@code writing} ends well. Do the
     * work inside it, so that a file that cannot be written is refused first.
     */
    void write(@Nullable Path file, Writing writing) throws IOException {
        try (Results results = Results.open(file, host, bar, messages)) {
            writing.writeTo(results);
            results.commit();
        }
    }

    /** Returns the library as configured. The first call loads the back end. */
    Copse copse() {
        if (copse == null) {
            copse = Guice.createInjector(new CopseModule(settings))
                    .getInstance(Copse.class)
                    .withProgress(progress);
        }
        return copse;
    }

    Settings settings() {
        return settings;
    }

    Progress progress() {
        return progress;
    }

    RunStats stats() {
        return stats;
    }

    InputStream standardInput() {
        return host.in();
    }

    void note(String text) {
        messages.note(text);
    }

    /** Returns the seed that was given, or else draws one and says which. */
    long seed() {
        if (seed == null) {
            seed = ThreadLocalRandom.current().nextLong(FRESH_SEEDS);
            note("no seed was given; --seed " + seed + " repeats this run");
        }
        stats.put("seed", seed);
        return seed;
    }

    RandomGenerator random() {
        return new Xoshiro(seed(), 0);
    }

    /** For work whose answer does not depend on chance beyond its tolerance, so that a fresh seed would be noise. */
    RandomGenerator repeatableRandom() {
        return new Xoshiro(seed == null ? 0 : seed(), 0);
    }
}
