package io.github.copse.io.internal.formats;

import io.github.copse.format.GraphFormat;
import java.util.List;

/** A format's name and extensions. It has no signature unless it says so. */
public abstract class BuiltInFormat implements GraphFormat {
    private final String name;
    private final List<String> extensions;

    BuiltInFormat(String name, String... extensions) {
        this.name = name;
        this.extensions = List.of(extensions);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }

    @Override
    public boolean recognises(String opening) {
        return false;
    }
}
