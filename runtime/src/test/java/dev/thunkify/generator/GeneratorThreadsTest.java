package dev.thunkify.generator;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.suppressed;
import static dev.thunkify.testing.Probes.until;
import static dev.thunkify.testing.Probes.untilParked;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class GeneratorThreadsTest {
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final Scripted<Integer> operation = new Scripted<>();

  @Test
  void anyThreadMayMakeTheNextCallAndSeesWhatTheBodyWrote() throws Exception {
    int[] unguarded = new int[1];
    try (Generator<Integer, Void, Void> counter =
        Generator.of(
            y -> {
              while (true) {
                y.yield(unguarded[0]++);
              }
            })) {
      for (int round = 0; round < 4; round++) {
        co(() -> {
              for (int i = 0; i < 2500; i++) {
                counter.next();
                unguarded[0]++;
              }
            })
            .await();
      }
      assertThat(counter.next()).isEqualTo(new Step.Yielded<>(20_000));
    }
  }

  @Test
  void aCallFromItsOwnBodyIsRefused() throws Exception {
    AtomicReference<Generator<Integer, Void, String>> self = new AtomicReference<>();
    self.set(
        Generator.of(
            y -> {
              assertThrows(IllegalStateException.class, self.get()::next);
              assertThrows(IllegalStateException.class, self.get()::close);
              assertThrows(IllegalStateException.class, () -> y.yieldAll(self.get()));
              return "unharmed";
            }));
    assertThat(self.get().next()).isEqualTo(new Step.Returned<>("unharmed"));
  }

  @Test
  void twoCallsAtOnceAreRefusedAndTheBodyMayAwait() throws Exception {
    Generator<Void, Void, Integer> generator = Generator.of(y -> await(operation.thunk()));
    Watched<Step<Void, Integer>> first = Watched.run(co(() -> generator.next()));
    Callback<Integer> callback = operation.started();
    assertThat(assertThrows(IllegalStateException.class, generator::next))
        .hasMessageThat()
        .contains("already running");
    callback.succeed(7);
    assertThat(first.value()).isEqualTo(new Step.Returned<>(7));
  }

  @Test
  void aYielderWorksOnlyInItsOwnBody() throws Exception {
    Generator<Integer, Void, Yielder<Integer, Void>> generator =
        Generator.of(
            y -> {
              assertThrows(IllegalStateException.class, co(() -> y.yield(1))::await);
              assertThrows(IllegalStateException.class, co(() -> y.yieldAll(List.of()))::await);
              Generator<Integer, Void, Void> inner = Generator.of(unused -> y.yield(2));
              assertThrows(IllegalStateException.class, () -> y.yieldAll(inner));
              return y;
            });
    Step.Returned<?, Yielder<Integer, Void>> end =
        (Step.Returned<?, Yielder<Integer, Void>>) generator.next();
    assertThat(assertThrows(IllegalStateException.class, () -> end.value().yield(3)))
        .hasMessageThat()
        .contains("only in the body");
  }

  @Test
  void cancellingTheConsumerReachesAnAwaitInTheBody() throws Exception {
    Generator<Integer, Void, Void> generator = guarded(y -> await(operation.thunk()));
    Watched<Step<Integer, Void>> consumer = Watched.run(co(() -> generator.next()));
    operation.started();
    consumer.cancel();
    assertThat(consumer.error()).isInstanceOf(CancellationException.class);
    assertThat(suppressed(consumer.error())).isEmpty();
    assertThat(operation.cancels()).isEqualTo(1);
    assertThat(trail).containsExactly("InterruptedException");
  }

  @Test
  void aCancelledConsumerGetsNoFurtherElement() throws Exception {
    Generator<Integer, Void, Void> generator = guarded(y -> y.yieldAll(List.of(1, 2)));
    Watched<Step<Integer, Void>> consumer = new Watched<>();
    co(() -> {
          generator.next();
          consumer.cancel();
          return generator.next();
        })
        .run(consumer);
    assertThat(consumer.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("CancellationException");
  }

  @Test
  void anInterruptBeforeACallIsRaisedInTheBody() throws Exception {
    Generator<Integer, Void, Void> generator = guarded(y -> y.yieldAll(List.of(1, 2)));
    generator.next();
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, generator::next);
    assertThat(Thread.interrupted()).isFalse();
    assertThat(trail).containsExactly("InterruptedException");
  }

  @Test
  void anInterruptDuringACallIsThrownOnceOrKept() throws Exception {
    Thread consumer = Thread.currentThread();
    Generator<Integer, Void, Void> generator =
        guarded(
            y -> {
              consumer.interrupt();
              assertThrows(InterruptedException.class, () -> blockUntilInterrupted());
              y.yield(1);
              trail.add("interrupted " + Thread.interrupted());
              consumer.interrupt();
              blockUntilInterrupted();
            });
    assertThat(generator.next()).isEqualTo(new Step.Yielded<>(1));
    assertThat(Thread.interrupted()).isTrue();
    assertThrows(InterruptedException.class, generator::next);
    assertThat(Thread.interrupted()).isFalse();
    assertThat(trail).containsExactly("interrupted false", "InterruptedException").inOrder();
  }

  @Test
  void anInterruptIsHeldBackFromAnUncancellableStartInTheBody() {
    Thread consumer = Thread.currentThread();
    Thunk<String> commit =
        Thunk.create(
            callback -> {
              interruptThrough(consumer);
              callback.succeed("interrupted " + Thread.interrupted());
            });
    Generator<Integer, Void, Void> generator =
        guarded(
            y -> {
              trail.add(await(commit.uncancellable()));
              blockUntilInterrupted();
            });
    assertThrows(InterruptedException.class, generator::next);
    assertThat(trail).containsExactly("interrupted false", "InterruptedException").inOrder();
  }

  @Test
  void aHeldBackInterruptEndsWithTheCallThatItWasMeantFor() throws Exception {
    Thread consumer = Thread.currentThread();
    Generator<Integer, Void, Void> generator =
        guarded(
            y -> {
              Thunk<String> yielding =
                  Thunk.create(
                      callback -> {
                        interruptThrough(consumer);
                        y.yield(1);
                        callback.succeed("done");
                      });
              await(yielding.uncancellable());
              trail.add("interrupted " + Thread.interrupted());
            });
    assertThat(generator.next()).isEqualTo(new Step.Yielded<>(1));
    assertThat(Thread.interrupted()).isTrue();
    generator.next();
    assertThat(trail).containsExactly("interrupted false");
  }

  @Test
  void anIteratorKeepsTheInterruptThatItWraps() {
    Iterator<Integer> numbers = Generator.<Integer>iterable(y -> y.yield(1)).iterator();
    Thread.currentThread().interrupt();
    assertThrows(CompletionException.class, numbers::hasNext);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anEarlierInterruptDoesNotBreakTheCleanUp() throws Exception {
    Generator<Integer, Void, Void> generator =
        guarded(
            y -> {
              try {
                y.yield(1);
              } finally {
                trail.add(await(co(() -> "cleaned")));
              }
            });
    generator.next();
    Thread.currentThread().interrupt();
    generator.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(trail).containsExactly("cleaned");
  }

  @Test
  void theBodysForksEndWithIt() throws Exception {
    try (Generator<Integer, Void, Void> generator =
        guarded(
            y -> {
              fork(operation.thunk());
              y.yield(1);
            })) {
      generator.next();
      assertThat(operation.cancels()).isEqualTo(0);
    }
    assertThat(operation.cancels()).isEqualTo(1);
  }

  /** Interrupts a consumer that waits for this body, and lets it pass the interrupt on. */
  private static void interruptThrough(Thread consumer) throws InterruptedException {
    consumer.interrupt();
    until(() -> !consumer.isInterrupted());
    untilParked(consumer);
  }

  /** Notes the exception that leaves the body. */
  private Generator<Integer, Void, Void> guarded(Generator.Producer<Integer> body) {
    return Generator.of(
        y -> {
          try {
            body.run(y);
            return null;
          } catch (Exception e) {
            trail.add(e.getClass().getSimpleName());
            throw e;
          }
        });
  }
}
