package io.github.copse.io.internal.input;

import io.github.copse.format.ReadOption;
import java.nio.charset.Charset;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to open a file, and how to speak of it.
 *
 * @param encoding that of text without a byte-order mark, if the user gave it
 * @param member picks the file in an archive, or the sheet in a workbook
 * @param wording spells the options that messages mention
 * @param listener gets the notes, ready to be shown
 */
public record Access(
        @Nullable Charset encoding,
        MemberChoice member,
        BiFunction<ReadOption, String, String> wording,
        Consumer<String> listener) {

    public void note(String note) {
        listener.accept(ReadOption.spell(note, wording));
    }

    public Access withMember(MemberChoice other) {
        return new Access(encoding, other, wording, listener);
    }
}
