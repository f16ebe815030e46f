package io.github.copse.cli.internal;

/** The arguments make no sense, whatever the files hold. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
