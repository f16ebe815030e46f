package io.github.copse.io.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads decimal numbers, correctly rounded and in no locale. */
public final class Numbers {
    /** Every power of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final int EXACT_DIGITS = 15;
    private static final int LONG_DIGITS = 18;
    private static final int LONGEST_NUMBER = 2000;

    private Numbers() {}

    /** Returns the value, which may be infinite, or NaN if the text is no number. */
    public static double parse(CharSequence text) {
        return text instanceof Field field && !Double.isNaN(field.knownValue()) ? field.knownValue() : parseAnew(text);
    }

    /** Returns {@code digits} times a power of ten if both are exact, so that one rounding is enough, and else NaN. */
    static double scaled(long digits, int digitCount, int power) {
        if (digitCount > EXACT_DIGITS || Math.abs(power) >= POWERS.length) {
            return Double.NaN;
        }
        return power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
    }

    private static double parseAnew(CharSequence text) {
        int length = text.length();
        if (length == 0 || length > LONGEST_NUMBER) {
            return Double.NaN;
        }
        char sign = text.charAt(0);
        int first = sign == '-' || sign == '+' ? 1 : 0;
        int point = -1;
        long digits = 0;
        int at = first;
        for (; at < length; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int digitCount = at - first - (point < 0 ? 0 : 1);
        double exponent = at == length ? 0 : exponent(text, at);
        if (digitCount == 0 || Double.isNaN(exponent)) {
            return isHexadecimal(text) ? Double.parseDouble(text.toString()) : infinity(text, first);
        }
        int power = (int) exponent - (point < 0 ? 0 : at - point - 1);
        double size = scaled(digits, digitCount, power);
        if (Double.isNaN(size)) {
            return JavaDoubleParser.parseDouble(
                    text.toString().replace('d', 'e').replace('D', 'e'));
        }
        return sign == '-' ? -size : size;
    }

    /** Tells whether the text is a number, counting NaN as one. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text)) || text.equalsIgnoreCase("nan");
    }

    /** Tells a true 0 or infinity from a number that {@link #parse} could only round to one. */
    public static boolean hasNonZeroDigit(CharSequence text) {
        for (int i = 0; i < text.length() && !Character.isLetter(text.charAt(i)); i++) {
            if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a whole {@code value}, which {@link #parse} gave, differs from what the text says. */
    public static boolean isRounded(CharSequence text, double value) {
        if (value == 0 || (text.length() <= EXACT_DIGITS && Math.abs(value) < 0x1p53)) {
            return false;
        }
        return exactly(text).compareTo(new BigDecimal(value)) != 0;
    }

    /** Like {@link #isRounded}, for a whole value that was computed as the reciprocal of the text's. */
    public static boolean isRoundedReciprocal(CharSequence text, double reciprocal) {
        if (reciprocal == 1 && text.length() <= EXACT_DIGITS) {
            return false;
        }
        return exactly(text).abs().multiply(new BigDecimal(reciprocal)).compareTo(BigDecimal.ONE) != 0;
    }

    /** Returns the number that the text spells in any way, if it is whole and not negative, and otherwise -1. */
    public static long whole(CharSequence text) {
        long plain = digits(text);
        if (plain >= 0) {
            return plain;
        }
        double value = parse(text);
        return value >= 0 && value < Double.POSITIVE_INFINITY && value == Math.rint(value) ? (long) value : -1;
    }

    /** Returns the value of a text that {@link Integer#toString} could have made, if not negative, and otherwise -1. */
    public static int plainInteger(CharSequence text) {
        long value = digits(text);
        return value > Integer.MAX_VALUE || (value >= 0 && text.charAt(0) == '0' && text.length() > 1)
                ? -1
                : (int) value;
    }

    /** Returns {@code 10} for {@code 10}, {@code 10.0} or {@code 1e+01}, and null for {@code 010} or {@code 1.5}. */
    public static @Nullable String asInteger(String text) {
        double value = parse(text);
        int first = text.startsWith("-") ? 1 : 0;
        if (!(Math.abs(value) < 1e19) || value != Math.rint(value) || !Character.isDigit(text.charAt(first))) {
            return null;
        }
        boolean padded = text.charAt(first) == '0'
                && text.length() > first + 1
                && text.charAt(first + 1) != '.'
                && !text.startsWith("+", first + 2);
        if (padded || text.indexOf('d') >= 0 || text.indexOf('D') >= 0) {
            return null;
        }
        if (value == 0) {
            return hasNonZeroDigit(text) ? null : "0";
        }
        BigDecimal exact = exactly(text).stripTrailingZeros();
        return exact.scale() <= 0 ? exact.toPlainString() : null;
    }

    private static long digits(CharSequence text) {
        int length = text.length();
        if (length == 0 || length > LONG_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return -1;
            }
            value = 10 * value + (c - '0');
        }
        return value;
    }

    /** Reads {@code e-07}, or Fortran's {@code D-07}, to the end of the text. Gives NaN for anything else. */
    private static double exponent(CharSequence text, int start) {
        int letter = text.charAt(start) | ' ';
        int at = start + 1;
        if ((letter != 'e' && letter != 'd') || at == text.length()) {
            return Double.NaN;
        }
        char sign = text.charAt(at);
        at += (sign == '-' || sign == '+') && at + 1 < text.length() ? 1 : 0;
        int value = 0;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                return Double.NaN;
            }
            value = Math.min(10 * value + (c - '0'), 1_000_000);
        }
        return sign == '-' ? -value : value;
    }

    /** Finds C's {@code 0x1.8p+1}, in which graph-tool writes its numbers. Without that signed power it may be a name. */
    private static boolean isHexadecimal(CharSequence text) {
        return text.length() > 4
                && ((text.charAt(1) | ' ') == 'x' || (text.charAt(2) | ' ') == 'x')
                && text.toString().matches("[+-]?0[xX]\\p{XDigit}+\\.?\\p{XDigit}*[pP][+-]\\d{1,4}");
    }

    private static double infinity(CharSequence text, int first) {
        String word = text.toString().substring(first).toLowerCase(Locale.ROOT);
        if (!word.equals("inf") && !word.equals("infinity")) {
            return Double.NaN;
        }
        return text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private static BigDecimal exactly(CharSequence text) {
        if (isHexadecimal(text)) {
            return new BigDecimal(parse(text));
        }
        return new BigDecimal(text.toString().replace('d', 'e').replace('D', 'e'));
    }
}
