package io.github.copse.io.internal.input;

import io.github.copse.error.LimitExceededException;
import io.github.copse.io.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Limits what may be unpacked from so many packed bytes, over any number of streams. */
final class Allowance {
    private final LongSupplier packed;
    private long unpacked;

    /** Takes the number of packed bytes so far. */
    Allowance(LongSupplier packed) {
        this.packed = packed;
    }

    InputStream bound(InputStream source) {
        return new BlockStream(source) {
            private final byte[] buffer = new byte[BLOCK_BYTES];

            @Override
            @Nullable
            ByteBuffer nextBlock(InputStream from) throws IOException {
                int count = from.read(buffer);
                spend(count);
                return count < 0 ? null : ByteBuffer.wrap(buffer, 0, count);
            }
        };
    }

    private void spend(int bytes) {
        unpacked += bytes;
        if (unpacked > Math.max(Limits.FREE_UNPACKED_BYTES, packed.getAsLong() * Limits.UNPACKING_RATIO)) {
            throw new LimitExceededException("the file unpacks to more than the limit of " + Limits.UNPACKING_RATIO
                    + " times its size; if you trust it, unpack it first");
        }
    }
}
