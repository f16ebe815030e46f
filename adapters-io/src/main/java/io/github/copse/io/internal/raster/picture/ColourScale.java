package io.github.copse.io.internal.raster.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Colours for currents, by their logarithm. Lightness rises evenly in Ottosson's Oklab space while the hue turns from
 * blue through red to yellow, so equal ratios look equally far apart, also in grey and to the colour-blind.
 */
record ColourScale(double low, double high) {
    static final int SHADES = 240;

    private static final double WIDEST_RATIO = 1e4;
    private static final int MOST_TICKS = 7;

    /** Leaves out the few cells at either end, which would take most of the colours. */
    static ColourScale fitting(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        if (sorted.length == 0) {
            return new ColourScale(0.1, 1);
        }
        double high = sorted[(int) (0.998 * sorted.length)];
        double low = Math.max(sorted[(int) (0.08 * sorted.length)], high / WIDEST_RATIO);
        return new ColourScale(Math.min(low, high / 5), high);
    }

    static int colour(int shade) {
        double t = shade / (SHADES - 1.0);
        double lightness = 0.17 + 0.80 * t;
        double chroma = 0.05 + 0.04 * t + 0.10 * Math.sin(Math.PI * t);
        double hue = Math.toRadians(265 + 200 * t);
        double a = chroma * Math.cos(hue);
        double b = chroma * Math.sin(hue);
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return channel(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
                | channel(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
                | channel(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    /** From 0 at the low end and below it, to 1 at the high end and above it. */
    double position(double value) {
        return value <= low ? 0 : Math.min(1, Math.log(value / low) / Math.log(high / low));
    }

    int shade(double value) {
        return (int) Math.round(position(value) * (SHADES - 1));
    }

    /** The round numbers in its range: those that start with 1, 2 or 5, or only with 1 if that makes too many. */
    List<BigDecimal> ticks() {
        List<BigDecimal> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
            for (int digit : new int[] {1, 2, 5}) {
                ticks.add(BigDecimal.valueOf(digit, -power));
            }
        }
        ticks.removeIf(tick -> tick.doubleValue() < low || tick.doubleValue() > high);
        if (ticks.size() > MOST_TICKS) {
            ticks.removeIf(tick -> tick.unscaledValue().intValue() != 1);
        }
        return ticks;
    }

    /** Applies the gamma of sRGB. */
    private static int channel(double linear) {
        double bounded = Math.max(0, Math.min(1, linear));
        return (int) Math.round(
                255 * (bounded <= 0.0031308 ? 12.92 * bounded : 1.055 * Math.pow(bounded, 1 / 2.4) - 0.055));
    }
}
