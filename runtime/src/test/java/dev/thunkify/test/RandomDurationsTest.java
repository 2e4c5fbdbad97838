package dev.thunkify.test;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.Thunks.sleep;
import static dev.thunkify.Thunks.using;
import static dev.thunkify.Thunks.zip;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import dev.thunkify.Limiter;
import dev.thunkify.Retry;
import dev.thunkify.Supervisor;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.events.Events;
import dev.thunkify.testing.Uncaught;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random trees of sleeps, whose duration is known by arithmetic, take exactly that long. */
class RandomDurationsTest {
  private record Timed(Thunk<Object> thunk, long seconds) {
    static Timed of(Thunk<?> thunk, long seconds) {
      return new Timed(thunk.map(value -> "done"), seconds);
    }
  }

  @Property(seed = "7", tries = 200, shrinking = ShrinkingMode.OFF)
  void theClockAgreesWithArithmetic(@ForAll long seed) throws Exception {
    Timed tree = tree(new Random(seed), 4);
    VirtualTime time = new VirtualTime(ofMinutes(1));
    Uncaught.listen();
    time.await(tree.thunk);
    assertWithMessage("%s", tree.thunk).that(time.elapsed()).isEqualTo(ofSeconds(tree.seconds));
    // A retry that loses a race has failed attempts, and no outcome to attach them to.
    for (Throwable reported : Uncaught.drain()) {
      assertWithMessage("%s", tree.thunk).that(reported).isInstanceOf(IOException.class);
    }
  }

  private static Timed tree(Random random, int depth) {
    int n = 1 + random.nextInt(9);
    if (depth == 0) {
      return Timed.of(sleep(ofSeconds(n)), n);
    }
    Timed left = tree(random, depth - 1);
    Timed right = tree(random, depth - 1);
    Thunk<Object> a = left.thunk;
    Thunk<Object> b = right.thunk;
    long sum = left.seconds + right.seconds;
    long max = Math.max(left.seconds, right.seconds);
    long min = sum - max;
    Thunk<Object> failing = a.flatMap(value -> Thunk.error(new IOException()));
    Retry twice = Retry.attempts(2).backoff(ofSeconds(n), ofSeconds(n));
    return switch (random.nextInt(15)) {
      case 0 -> Timed.of(a.flatMap(value -> b), sum);
      case 1 -> Timed.of(co(() -> List.of(await(a), await(b))), sum);
      case 2 -> Timed.of(zip(a, b, (x, y) -> x), max);
      case 3 -> Timed.of(Thunks.race(List.of(a, b)), min);
      case 4 -> Timed.of(Thunks.all(List.of(a, b), 1), sum);
      case 5 -> Timed.of(a.timeout(ofSeconds(n)).recover(e -> ""), Math.min(n, left.seconds));
      case 6 -> Timed.of(failing.retry(twice).recover(e -> ""), 2 * left.seconds + n);
      case 7 -> Timed.of(co(() -> await(List.of(fork(a), fork(b)))), max);
      case 8 -> Timed.of(co(() -> List.of(fork(a), await(b))), right.seconds);
      case 9 -> Timed.of(using(co(() -> ""), r -> a, r -> co(() -> "")), left.seconds);
      case 10 -> Timed.of(Thunk.defer(() -> oneAtATime(a, b)), sum);
      case 11 -> Timed.of(Thunk.defer(() -> supervised(a, b, n)), Math.min(n, max));
      case 12 -> Timed.of(Events.produce(out -> out.send(await(a))).forEach(item -> await(b)), sum);
      case 13 -> Timed.of(listening(a).first().flatMap(item -> b), sum);
      default -> Timed.of(Thunk.defer(() -> shared(a.memoize(), b)), max);
    };
  }

  private static Events<Object> listening(Thunk<Object> thunk) {
    return Events.create(
        emitter -> {
          CompletableFuture<Boolean> run = thunk.map(emitter::emit).start();
          emitter.onClose(() -> run.cancel(true));
        });
  }

  private static Thunk<?> oneAtATime(Thunk<Object> a, Thunk<Object> b) {
    Limiter limiter = Limiter.of(1);
    return Thunks.all(List.of(a.limit(limiter), b.limit(limiter)));
  }

  private static Thunk<?> supervised(Thunk<Object> a, Thunk<Object> b, int grace) {
    Supervisor supervisor = Supervisor.create();
    supervisor.start(a);
    supervisor.start(b);
    return supervisor.shutdown(ofSeconds(grace));
  }

  private static Thunk<?> shared(Thunk<Object> memoized, Thunk<Object> other) {
    return Thunks.all(List.of(co(() -> await(memoized)), other.flatMap(value -> memoized)));
  }
}
