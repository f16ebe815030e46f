package io.github.copse.cli.internal;

import io.github.copse.Result;
import io.github.copse.error.Remedy;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the commands that can estimate their results have in common. */
final class Estimating {
    static final Set<String> SETTINGS = Set.of("--seed", "--threads", "--backend", "--delta");

    private Estimating() {}

    /** Times an estimate, and records the method that was really used. */
    static <T> T run(String method, Invocation invocation, Supplier<Result<T>> estimate) {
        Result<T> result = invocation.stats().compute(estimate);
        invocation.stats().put("method", result.samples() == 0 ? "elimination" : method);
        invocation.stats().putAll(result.statistics());
        return result.value();
    }

    static void checkError(@Nullable Double error) {
        if (error != null && !(error > 0 && Double.isFinite(error))) {
            throw new UsageException(
                    "--error must be a positive number, not " + error + "; leave it out for the exact result");
        }
    }

    /** Words a remedy for a command whose {@code --error} is null unless it was given. */
    static String advise(Remedy remedy, @Nullable Double error, String example) {
        if (remedy != Remedy.WITHOUT_FACTOR) {
            return Advice.of(remedy);
        }
        return error == null ? "estimate without a factor, as in --error " + example : Advice.of(Remedy.LARGER_ERROR);
    }
}
