package io.github.copse.io.internal.raster.picture;

import java.text.Normalizer;
import java.util.Locale;

/** Capitals and digits of 5 × 7 dots. Accents are dropped, and any other character shows as a question mark. */
final class PixelFont {
    private static final int DOT = 2;
    static final int HEIGHT = 7 * DOT;

    private static final String CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ.,-+_:' ?";

    /** A word for each character, with a digit in base 32 for each row, whose bits are its dots. */
    private static final String GLYPHS =
            "ehhhhhe 4c4444e eh1248v u11e11u 26aiv22 vgu11he egguhhe v122444 ehhehhe ehhf11e "
                    + "ehhvhhh uhhuhhu fgggggf uhhhhhu vgguggv vgguggg fggjhhf hhhvhhh e44444e 11111he "
                    + "hikokih ggggggv hrllhhh hppljjh ehhhhhe uhhuggg ehhhlid uhhukih fgge11u v444444 "
                    + "hhhhhhe hhhhaa4 hhhllrh hha4ahh hha4444 v1248gv 00000cc 0000c48 000e000 044v440 "
                    + "000000v 0cc0cc0 4400000 0000000 eh16404 ";

    private PixelFont() {}

    static int width(String text) {
        return (6 * plain(text).length() - 1) * DOT;
    }

    static void draw(String text, int left, int top, int colour, Canvas canvas) {
        String plain = plain(text);
        for (int i = 0; i < plain.length(); i++) {
            int known = CHARACTERS.indexOf(plain.charAt(i));
            int glyph = known < 0 ? CHARACTERS.indexOf('?') : known;
            for (int row = 0; row < 7; row++) {
                int dots = Character.digit(GLYPHS.charAt(8 * glyph + row), 32);
                for (int column = 0; column < 5; column++) {
                    if ((dots & (16 >> column)) != 0) {
                        canvas.fill(left + (6 * i + column) * DOT, top + row * DOT, DOT, DOT, colour);
                    }
                }
            }
        }
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.toUpperCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
    }
}
