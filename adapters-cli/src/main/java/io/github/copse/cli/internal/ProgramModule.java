package io.github.copse.cli.internal;

import com.google.inject.AbstractModule;
import io.github.copse.spi.Progress;
import java.time.Duration;

/** Binds what one run of the command line adds to the library. */
final class ProgramModule extends AbstractModule {
    private static final Duration PATIENCE = Duration.ofMillis(700);

    private final Host host;
    private final SettingOptions options;

    ProgramModule(Host host, SettingOptions options) {
        this.host = host;
        this.options = options;
    }

    @Override
    protected void configure() {
        TerminalProgress bar = new TerminalProgress(host.err(), PATIENCE.toNanos());
        bind(Host.class).toInstance(host);
        bind(SettingOptions.class).toInstance(options);
        bind(Messages.class).toInstance(new Messages(host.err(), options.quiet));
        bind(TerminalProgress.class).toInstance(bar);
        bind(Progress.class).toInstance(host.errIsTerminal() && !options.quiet ? bar : Progress.none());
    }
}
