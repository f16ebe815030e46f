package io.github.copse.cli.internal;

import io.github.copse.config.internal.Values;
import picocli.CommandLine.ITypeConverter;

/** Reads {@code --tolerance}. */
final class Tolerance implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        return Values.betweenZeroAndOne("it", text);
    }
}
