package dev.thunkify.generator;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.testing.Probes.collectUntil;
import static dev.thunkify.testing.Probes.suppressed;
import static dev.thunkify.testing.Probes.until;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.testing.ChildJvm;
import dev.thunkify.testing.Uncaught;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final IOException failure = new IOException("disk");

  @Test
  void nothingRunsAheadOfTheConsumer() {
    Iterator<Integer> numbers =
        Generator.<Integer>iterable(
                y -> {
                  for (int i = 0; i < 2; i++) {
                    trail.add("making " + i);
                    y.yield(i);
                  }
                })
            .iterator();
    trail.add("created");
    trail.add("took " + numbers.next());
    trail.add("has " + (numbers.hasNext() && numbers.hasNext()));
    trail.add("took " + numbers.next());
    assertThat(trail)
        .containsExactly("created", "making 0", "took 0", "making 1", "has true", "took 1")
        .inOrder();
    assertThrows(NoSuchElementException.class, numbers::next);
  }

  @Test
  void eachIteratorRunsTheBodyAnewAndNullIsAnElement() {
    Iterable<String> values = Generator.iterable(y -> y.yieldAll(Arrays.asList("a", null)));
    assertThat(values).containsExactly("a", null).inOrder();
    assertThat(values).containsExactly("a", null).inOrder();
    assertThat(Generator.<String>stream(y -> y.yieldAll(values))).containsExactly("a", null);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStreamIsLazyAndClosingItClosesTheGenerator(boolean parallel) {
    try (Stream<Integer> numbers = Generator.stream(this::countWithCleanUp)) {
      assertThat((parallel ? numbers.parallel() : numbers).limit(3).toList())
          .containsExactly(0, 1, 2)
          .inOrder();
      assertThat(trail).isEmpty();
    }
    assertThat(trail).containsExactly("closed at 2");
  }

  @Test
  void throughAnIterableOnlyACheckedFailureIsWrapped() {
    assertThat(assertThrows(CompletionException.class, () -> failingWith(failure).hasNext()))
        .hasCauseThat()
        .isSameInstanceAs(failure);
    for (Throwable error : List.of(new IllegalArgumentException(), new AssertionError())) {
      assertThat(assertThrows(Throwable.class, () -> failingWith(error).hasNext()))
          .isSameInstanceAs(error);
    }
  }

  private static Iterator<Object> failingWith(Throwable error) {
    return Generator.stream(y -> await(Thunk.error(error))).iterator();
  }

  @Test
  void resourcesThatFailToCloseFailTheClose() throws Exception {
    Exception second = new Exception();
    Generator<Integer, Void, Void> generator =
        Generator.of(
            y -> {
              try (AutoCloseable outer = Thunk.error(second)::await;
                  AutoCloseable inner = Thunk.error(failure)::await) {
                y.yield(List.of(outer, inner).size());
              } finally {
                y.yield(-1);
              }
              return null;
            });
    generator.next();
    assertThat(assertThrows(CompletionException.class, generator::close))
        .hasCauseThat()
        .isSameInstanceAs(failure);
    assertThat(suppressed(failure)).containsExactly(second);
  }

  @Test
  void noResourcesFailureIsLostWhenAnotherYieldsAsItCloses() throws Exception {
    Exception second = new Exception();
    Generator<Integer, Void, Void> generator =
        Generator.of(
            y -> {
              AutoCloseable outer = Thunk.error(failure)::await;
              AutoCloseable inner = Thunk.error(second)::await;
              AutoCloseable yielding =
                  () -> {
                    try (inner) {
                      y.yield(-1);
                    }
                  };
              try (outer;
                  yielding) {
                y.yield(0);
              } finally {
                y.yield(-2);
              }
              return null;
            });
    generator.next();
    assertThat(assertThrows(CompletionException.class, generator::close))
        .hasCauseThat()
        .isSameInstanceAs(failure);
    assertThat(suppressed(failure)).containsExactly(second);
  }

  @Test
  void closingABodyThatIsPausedInsideAnAwaitIsNoFailure() {
    try (Stream<Integer> numbers = Generator.stream(this::countInsideAnAwait)) {
      assertThat(numbers.findFirst()).hasValue(0);
    }
    assertThat(trail).containsExactly("closed at 0");
  }

  @Test
  void aResourceAroundThatAwaitStillFailsTheClose() throws Exception {
    Generator<Integer, Void, Void> generator =
        Generator.of(
            y -> {
              AutoCloseable resource = Thunk.error(failure)::await;
              try (resource) {
                countInsideAnAwait(y);
              }
              return null;
            });
    generator.next();
    assertThat(assertThrows(CompletionException.class, generator::close))
        .hasCauseThat()
        .isSameInstanceAs(failure);
  }

  private void countInsideAnAwait(Yielder<Integer, Void> y) throws Exception {
    await(Thunk.create(callback -> countWithCleanUp(y)));
  }

  @Test
  void aBodyThatSwallowsEveryCloseIsAnErrorAndNotAHang() throws Exception {
    AtomicBoolean stubborn = new AtomicBoolean(true);
    Generator<Integer, Void, Void> generator =
        Generator.of(
            y -> {
              while (stubborn.get()) {
                try {
                  y.yield(1);
                } catch (Error swallowed) {
                  continue;
                }
              }
              return null;
            });
    generator.next();
    assertThat(assertThrows(IllegalStateException.class, generator::close))
        .hasMessageThat()
        .contains("keeps catching");
    assertThat(generator.next()).isEqualTo(new Step.Yielded<>(1));
    stubborn.set(false);
    generator.close();
  }

  @Test
  void aDeepRecursiveWalkUsesOneThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    assertThat(walk(1000, threads))
        .containsExactlyElementsIn(IntStream.rangeClosed(0, 1000).boxed().toList())
        .inOrder();
    assertThat(threads).hasSize(1);
  }

  private static Iterable<Integer> walk(int depth, Set<Thread> threads) {
    return Generator.iterable(
        y -> {
          threads.add(Thread.currentThread());
          if (depth > 0) {
            y.yieldAll(walk(depth - 1, threads));
          }
          y.yield(depth);
        });
  }

  @Test
  void nestingWithoutEndOverflows() {
    assertThrows(
        StackOverflowError.class, walk(Integer.MAX_VALUE, new HashSet<>()).iterator()::next);
  }

  @Test
  void aBodyTooDeepToPauseNeverLooksFinished() throws Exception {
    for (int depth = 1000; ; depth *= 2) {
      int frames = depth;
      AtomicReference<Thread> body = new AtomicReference<>();
      Generator<Integer, Void, String> generator =
          Generator.of(
              y -> {
                body.set(Thread.currentThread());
                yieldBelow(frames, y);
                return "end";
              });
      try {
        assertThat(generator.next()).isEqualTo(new Step.Yielded<>(0));
        until(() -> body.get().getState() != Thread.State.RUNNABLE);
        assertThat(generator.next()).isEqualTo(new Step.Returned<>("end"));
      } catch (StackOverflowError expectedInTheEnd) {
        return;
      }
    }
  }

  private static void yieldBelow(int frames, Yielder<Integer, Void> y) throws Exception {
    if (frames > 0) {
      yieldBelow(frames - 1, y);
    } else {
      y.yield(0);
    }
  }

  @Test
  void anIterableThatIsDelegatedToHearsNothingButIsClosed() throws Exception {
    Iterable<Integer> inner =
        Generator.iterable(
            y -> {
              trail.add("heard " + y.yield(-1));
              countWithCleanUp(y);
            });
    try (Generator<Integer, String, Void> outer = delegatingTo(inner)) {
      outer.next();
      outer.next("sent");
    }
    assertThat(trail).containsExactly("heard null", "closed at 0").inOrder();
  }

  private static Generator<Integer, String, Void> delegatingTo(Iterable<Integer> inner) {
    return Generator.of(
        y -> {
          y.yieldAll(inner);
          return null;
        });
  }

  @Test
  void aGeneratorThatIsDelegatedToCanStillBeCalledDirectly() throws Exception {
    for (String call : List.of("next", "raise", "close")) {
      Generator<Integer, Void, String> inner =
          Generator.of(
              y -> {
                y.yieldAll(List.of(1, 2));
                return "inner";
              });
      Generator<Integer, Void, String> outer = Generator.of(y -> "after " + y.yieldAll(inner));
      assertThat(outer.next()).isEqualTo(new Step.Yielded<>(1));
      assertThat(inner.next()).isEqualTo(new Step.Yielded<>(2));
      switch (call) {
        case "next" -> assertThat(inner.next()).isEqualTo(new Step.Returned<>("inner"));
        case "raise" -> assertThrows(IOException.class, () -> inner.raise(failure));
        default -> inner.close();
      }
      assertThat(inner.next()).isEqualTo(new Step.Returned<>(null));
      assertThat(outer.next()).isEqualTo(new Step.Returned<>("after null"));
    }
  }

  @Test
  void aDroppedGeneratorIsClosedOnceUnreachable() throws Exception {
    CountDownLatch closed = new CountDownLatch(2);
    Iterable<Integer> numbers =
        Generator.iterable(
            y -> {
              try {
                y.yieldAll(Generator.iterable(this::countWithCleanUp));
              } finally {
                closed.countDown();
              }
            });
    assertThat(numbers.iterator().next() + numbers.iterator().next()).isEqualTo(0);
    assertThat(collectUntil(closed)).isTrue();
    assertThat(trail).containsExactly("closed at 0", "closed at 0");
  }

  @Test
  void aFailureWhileADroppedGeneratorClosesIsReported() throws Exception {
    CountDownLatch closing = new CountDownLatch(1);
    Generator.Producer<Integer> body =
        y -> {
          try {
            y.yield(1);
          } finally {
            closing.countDown();
            await(Thunk.error(failure));
          }
        };
    Generator.iterable(body).iterator().next();
    assertThat(collectUntil(closing)).isTrue();
    assertThat(Uncaught.next()).isSameInstanceAs(failure);
  }

  @Test
  void delegatingAgainAndAgainTakesNeitherAThreadNorDepth() throws Exception {
    Generator<Void, Void, Boolean> outer =
        Generator.of(
            y -> {
              boolean same = true;
              for (int i = 0; i < 100_001 && same; i++) {
                Generator<Void, Void, Thread> inner =
                    Generator.of(unused -> Thread.currentThread());
                same = y.yieldAll(inner) == Thread.currentThread();
              }
              return same;
            });
    assertThat(outer.next()).isEqualTo(new Step.Returned<>(true));
  }

  @Test
  void aStreamIsOrderedAndOfUnknownSize() {
    Spliterator<Integer> elements = Generator.<Integer>stream(y -> {}).spliterator();
    assertThat(elements.characteristics()).isEqualTo(Spliterator.ORDERED);
    assertThat(elements.estimateSize()).isEqualTo(Long.MAX_VALUE);
    assertThat(elements.tryAdvance(element -> {})).isFalse();
  }

  @Test
  void aPausedGeneratorDoesNotKeepTheJvmAlive() throws Exception {
    assertThat(ChildJvm.run(LeavesOnePaused.class)).isEqualTo("1");
  }

  static final class LeavesOnePaused {
    private static final Iterator<Integer> KEPT =
        Generator.<Integer>iterable(y -> y.yieldAll(List.of(1, 2))).iterator();

    public static void main(String[] args) {
      System.out.println(KEPT.next());
    }
  }

  private void countWithCleanUp(Yielder<Integer, Void> y) throws Exception {
    int i = 0;
    try {
      while (true) {
        y.yield(i);
        i++;
      }
    } finally {
      trail.add("closed at " + i);
    }
  }
}
