/** The command line. To add a command, extend {@code GraphCommand} and list it in {@code Commands}. */
@NullMarked
package io.github.copse.cli.internal;

import org.jspecify.annotations.NullMarked;
