package io.github.copse.io.internal.input;

import io.github.copse.error.InvalidInputException;
import io.github.copse.format.ReadOption;
import io.github.copse.io.internal.text.Faults;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Picks one of an archive's files or a workbook's sheets: the one asked for, or the only one that can be meant.
 *
 * @param asked the user's choice
 * @param usualWords what the name of the wanted one usually holds, in lower case
 * @param wayOut what to do if several remain
 */
public record MemberChoice(@Nullable String asked, List<String> usualWords, String wayOut) {
    private static final String UNPACK = "save the one that is meant as a file of its own";
    public static final MemberChoice THE_ONLY_ONE = new MemberChoice(null, List.of(), UNPACK);
    public static final MemberChoice OF_VERTICES = new MemberChoice(null, List.of("node", "vert"), UNPACK);

    private static final List<String> PAPERWORK =
            List.of(".", "readme", "license", "licence", "copying", "citation", "notes", "meta.", "thumbs.db");
    private static final Set<String> NO_DATA =
            Set.of("md", "rst", "pdf", "htm", "html", "png", "jpg", "jpeg", "svg", "bib", "doc", "docx", "prj", "tfw");

    /** KONECT calls its edge lists {@code out.NAME}. */
    public static MemberChoice ofGraph(@Nullable String asked) {
        return new MemberChoice(asked, List.of("edge", "link", "/out."), ReadOption.MEMBER.mention() + " chooses one");
    }

    /** Takes the names, with folders, and what one is called: a file or a sheet. */
    String among(List<String> names, String kind, Consumer<String> notes) {
        if (asked != null) {
            return find(asked, names, kind);
        }
        List<String> data = narrowed(names, name -> !isPaperwork(name));
        List<String> likeliest = narrowed(narrowed(data, MemberChoice::isNamedAfterItsFolder), this::hasUsualWord);
        if (likeliest.size() != 1) {
            throw new InvalidInputException(
                    names.isEmpty()
                            ? "it holds no " + kind + " with any content"
                            : "it holds " + Faults.count(data.size(), kind) + ": " + Faults.quoteAll(data) + "; "
                                    + wayOut);
        }
        if (data.size() > 1) {
            notes.accept("of " + Faults.count(data.size(), kind) + ", " + Faults.quote(likeliest.get(0))
                    + " was read; if that is the wrong one, " + wayOut);
        }
        return likeliest.get(0);
    }

    MemberChoice unasked() {
        return new MemberChoice(null, usualWords, UNPACK);
    }

    private static String find(String wanted, List<String> names, String kind) {
        List<String> found = names.contains(wanted)
                ? List.of(wanted)
                : names.stream()
                        .filter(name ->
                                name.equalsIgnoreCase(wanted) || lastPart(name).equalsIgnoreCase(wanted))
                        .toList();
        if (found.size() != 1) {
            throw new InvalidInputException((found.isEmpty() ? "no " : "more than one ") + kind + " is called "
                    + Faults.quote(wanted) + "; it holds " + Faults.quoteAll(found.isEmpty() ? names : found));
        }
        return found.get(0);
    }

    private static List<String> narrowed(List<String> names, Predicate<String> test) {
        List<String> passed = names.stream().filter(test).toList();
        return passed.isEmpty() ? names : passed;
    }

    private static boolean isPaperwork(String name) {
        return PAPERWORK.stream().anyMatch(lastPart(name)::startsWith) || NO_DATA.contains(FileNames.extension(name));
    }

    /** SuiteSparse packs {@code x/x.mtx} with {@code x/x_coord.mtx} and the like. */
    private static boolean isNamedAfterItsFolder(String name) {
        String folder = lastPart(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
        return lastPart(name).equals(folder + ".mtx");
    }

    private boolean hasUsualWord(String name) {
        return usualWords.stream().anyMatch(("/" + lastPart(name))::contains);
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }
}
