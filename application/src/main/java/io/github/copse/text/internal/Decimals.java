package io.github.copse.text.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes a number that is known by its logarithm, and may be far beyond the range of a double. */
public final class Decimals {
    private static final BigDecimal LN_10 = new BigDecimal("2.302585092994045684017991454684364");
    private static final int DIGITS_OF_A_DOUBLE = 15;
    private static final int MOST_DIGITS = 13;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    private Decimals() {}

    /** Returns {@code exp(log)}, with only the digits that the logarithm determines. */
    public static String ofExp(double log) {
        return ofExp(log, 0);
    }

    /** The same for a logarithm that may be off by {@code error}. There is always at least one digit. */
    public static String ofExp(double log, double error) {
        if (log == Double.NEGATIVE_INFINITY) {
            return "0";
        }
        BigDecimal decades = new BigDecimal(log).divide(LN_10, MathContext.DECIMAL128);
        BigDecimal whole = decades.setScale(0, RoundingMode.FLOOR);
        int held = Math.min(MOST_DIGITS, DIGITS_OF_A_DOUBLE - (int) Math.ceil(Math.log10(Math.abs(log) + 1)));
        int digits = (int) Math.max(1, Math.min(held, 1 - Math.log10(error)));
        BigDecimal mantissa =
                new BigDecimal(Math.pow(10, decades.subtract(whole).doubleValue()), new MathContext(digits));
        long exponent = whole.longValueExact();
        if (mantissa.compareTo(BigDecimal.TEN) >= 0) {
            mantissa = BigDecimal.ONE;
            exponent++;
        }
        if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent < digits) {
            return plain(mantissa.scaleByPowerOfTen((int) exponent));
        }
        return plain(mantissa) + (exponent < 0 ? "e" : "e+") + exponent;
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
