package io.github.copse.io.internal.input;

import io.github.copse.error.CopseException;
import io.github.copse.error.InvalidInputException;
import io.github.copse.error.LimitExceededException;
import io.github.copse.error.Remedy;
import io.github.copse.format.ReadOption;
import io.github.copse.io.internal.text.Faults;
import io.github.copse.io.internal.text.Limits;
import io.github.copse.spi.Cancellation;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** The one way in for every file: hands its content over unpacked, and puts its name on every failure. */
public final class InputFile {
    private InputFile() {}

    /** Makes something of a file's content. */
    public interface Parser<T> {
        T parse(Content content) throws IOException;
    }

    public static <T> T read(Path file, Access access, Parser<T> parser) {
        String name = Faults.printable(file.toString());
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(name + ": this is a folder, not a file");
        }
        if (Files.notExists(file)) {
            throw new InvalidInputException(name + ": there is no such file");
        }
        boolean local = file.getFileSystem().equals(FileSystems.getDefault());
        boolean plain = local && Files.isRegularFile(file);
        // A channel's stream seeks, which fails on a named pipe.
        try (InputStream bytes = local && !plain ? new FileInputStream(file.toFile()) : Files.newInputStream(file)) {
            return read(new Unpacking(bytes, plain ? file : null, access), name, access, parser);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Leaves the stream open. */
    public static <T> T read(InputStream bytes, String name, Access access, Parser<T> parser) {
        return read(new Unpacking(bytes, null, access), name, access, parser);
    }

    private static <T> T read(Unpacking layers, String name, Access access, Parser<T> parser) {
        try (layers) {
            return parser.parse(layers.unpack(name));
        } catch (InvalidInputException e) {
            // The first message is no cause to show, since its mentions of options are not worded yet.
            String message = placed(name + layers.place(), e, access);
            Throwable cause = e.getCause();
            throw cause == null ? new InvalidInputException(message) : new InvalidInputException(message, cause);
        } catch (LimitExceededException e) {
            throw new LimitExceededException(
                    placed(name + layers.place(), e, access), e.remedies().toArray(Remedy[]::new));
        } catch (IOException e) {
            throw unreadable(name + layers.place(), e);
        } catch (OutOfMemoryError e) {
            // Sizes are predicted where they can be, but not inside the libraries.
            throw Limits.outOfHeap(name + ": the content does not fit in memory");
        }
    }

    private static String placed(String name, CopseException failure, Access access) {
        String problem = ReadOption.spell(failure.problem(), access.wording());
        return name + (problem.startsWith("line ") ? ", " : ": ") + problem;
    }

    private static InvalidInputException unreadable(String name, IOException failure) {
        Cancellation.check();
        return new InvalidInputException(name + ": " + Faults.printable(explain(failure)), failure);
    }

    private static String explain(IOException failure) {
        if (failure instanceof EOFException) {
            return "the file is cut short";
        }
        if (failure instanceof ZipException) {
            return "the packed data is damaged (" + failure.getMessage() + ")";
        }
        if (failure instanceof CharacterCodingException) {
            return "the text is cut short, or is not in the encoding that was declared for it";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission to read it is denied";
        }
        return "it cannot be read (" + failure.getMessage() + ")";
    }
}
