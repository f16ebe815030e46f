package io.github.copse.cli.internal;

import com.google.inject.ProvisionException;
import io.github.copse.error.ConfigurationException;
import io.github.copse.error.CopseException;
import io.github.copse.error.Remedy;
import io.github.copse.io.internal.output.ClosedPipe;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.function.Function;

/** Says what went wrong in one line, and chooses the exit status. */
final class Failure {
    static final int DONE = 0;
    static final int CANNOT_BE_SERVED = 1;
    static final int WRONG_USAGE = 2;

    private static final long MEGABYTE = 1 << 20;

    private Failure() {}

    static int report(Throwable thrown, Messages messages) {
        return report(thrown, Advice::of, messages);
    }

    static int report(Throwable thrown, Function<Remedy, String> advice, Messages messages) {
        if ((thrown instanceof ProvisionException || thrown instanceof UncheckedIOException)
                && thrown.getCause() != null) {
            return report(thrown.getCause(), advice, messages);
        }
        if (ClosedPipe.caused(thrown)) {
            // The reader has all it wants, as in `copse sample ... | head`.
            return DONE;
        }
        messages.error(describe(thrown, advice));
        return thrown instanceof UsageException || thrown instanceof ConfigurationException
                ? WRONG_USAGE
                : CANNOT_BE_SERVED;
    }

    private static String describe(Throwable thrown, Function<Remedy, String> advice) {
        String message = Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
        if (thrown instanceof OutOfMemoryError) {
            return "out of memory, with a heap of " + Runtime.getRuntime().maxMemory() / MEGABYTE
                    + " MB: raise the limit, as in COPSE_JAVA_OPTS=-Xmx16g, or use fewer --threads";
        }
        if (thrown instanceof StackOverflowError) {
            return "the stack overflowed: raise its limit, as in COPSE_JAVA_OPTS=-Xss64m";
        }
        if (thrown instanceof CopseException refusal) {
            return refusal.message(advice);
        }
        if (thrown instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or directory";
        }
        if (thrown instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        if (thrown instanceof UsageException
                || thrown instanceof IOException
                || thrown instanceof InvalidPathException) {
            return message;
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return "this is a bug in Copse or a plug-in: " + thrown + (trace.length == 0 ? "" : " in " + trace[0]);
    }
}
