package io.github.copse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.copse.graph.SpanningTree;
import io.github.copse.internal.base.Resources;
import io.github.copse.internal.base.Workers;
import io.github.copse.spi.Progress;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeBatchesTest {
    private static final int VERTICES = 250_000;
    private static final long HEAP_FOR_TEN_TREES = 16L * 10 * (4 * VERTICES + 48);

    private final AtomicLong steps = new AtomicLong();
    private final AtomicLong openTasks = new AtomicLong();

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1", "1, 1000", "2, 3", "3, 1000", "16, 1000"})
    void everyTreeComesOnceAndInOrder(int threads, int count) {
        assertThat(stream(number -> SpanningTree.of((int) number), 5, count, threads)
                        .map(tree -> tree.edge(0)))
                .containsExactlyElementsOf(IntStream.range(5, 5 + count).boxed().toList());
        assertThat(steps).hasValue(count);
        assertThat(openTasks).hasValue(0);
    }

    @Test
    void drawingNeverRunsFurtherAheadThanMemoryAllows() {
        AtomicLong drawn = new AtomicLong();
        LongFunction<SpanningTree> counted = number -> {
            drawn.incrementAndGet();
            return SpanningTree.of((int) number);
        };

        stream(counted, 0, Long.MAX_VALUE, 2)
                .limit(500)
                .forEach(tree -> assertThat(drawn.get() - tree.edge(0)).isBetween(1L, 10L));

        assertThat(drawn.get()).isBetween(500L, 510L);
    }

    @Test
    void twoThreadsDrawAtOnce() {
        CyclicBarrier both = new CyclicBarrier(2);
        LongFunction<SpanningTree> meeting = number -> {
            try {
                return SpanningTree.of(both.await(30, TimeUnit.SECONDS));
            } catch (Exception e) {
                throw new AssertionError("no second thread came", e);
            }
        };

        assertThat(stream(meeting, 0, 2, 2)).containsExactlyInAnyOrder(SpanningTree.of(0), SpanningTree.of(1));
    }

    @Test
    void aFailureReachesTheReaderAndEndsTheTask() {
        LongFunction<SpanningTree> failing = number -> SpanningTree.of(number == 77 ? -1 : 0);

        assertThatThrownBy(() -> stream(failing, 0, 100, 2).toList()).hasMessageContaining("negative");
        assertThat(openTasks).hasValue(0);
    }

    private Stream<SpanningTree> stream(LongFunction<SpanningTree> trees, long first, long count, int threads) {
        Workers workers = new Workers(OnDemandThreads.beside(threads), threads);
        Resources resources = new Resources(null, workers, this::task, HEAP_FOR_TEN_TREES);
        return StreamSupport.stream(new TreeBatches(trees, first, count, VERTICES, resources), false);
    }

    private Progress.Task task(String name, long total) {
        openTasks.incrementAndGet();
        return new Progress.Task() {
            @Override
            public void advance(long more) {
                steps.addAndGet(more);
            }

            @Override
            public void close() {
                openTasks.decrementAndGet();
            }
        };
    }
}
