package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static dev.thunkify.Thunks.using;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.suppressed;
import static java.time.Duration.ofDays;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Expired;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class UsingTest {
  private final Scripted<String> acquire = new Scripted<>();
  private final Scripted<String> use = new Scripted<>();
  private final Scripted<String> release = new Scripted<>();
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final IOException failure = new IOException("first");
  private final IOException ofRelease = new IOException("release");

  private Thunk<String> usingOf(Thunk<String> acquiring) {
    return using(
        acquiring,
        resource -> {
          trail.add("use " + resource);
          return use.thunk().onDiscard(value -> trail.add("discard " + value));
        },
        resource -> {
          trail.add("release " + resource);
          return release.thunk();
        });
  }

  private Watched<String> runUntilInUse() throws InterruptedException {
    Watched<String> run = Watched.run(usingOf(acquire.thunk()));
    acquire.started().succeed("r");
    return run;
  }

  @Test
  void theValueComesAfterTheRelease() throws Exception {
    Watched<String> run = runUntilInUse();
    use.started().succeed("value");
    assertThat(run.calls()).isEqualTo(0);
    release.started().succeed("");
    assertThat(run.value()).isEqualTo("value");
    assertThat(trail).containsExactly("use r", "release r").inOrder();
  }

  @Test
  void eachRunAcquiresAnewAndTheResourceMayBeNull() throws Exception {
    Thunk<String> thunk =
        using(Thunk.value(null), r -> Thunk.value("" + r), r -> Thunk.value(trail.add("" + r)));
    assertThat(trail).isEmpty();
    assertThat(thunk.await() + thunk.await()).isEqualTo("nullnull");
    assertThat(trail).hasSize(2);
  }

  @Test
  void nothingIsReleasedIfNothingWasAcquired() throws Exception {
    assertThat(Watched.run(usingOf(Thunk.error(failure))).error()).isSameInstanceAs(failure);
    assertThat(trail).isEmpty();
  }

  @Test
  void aFunctionThatThrowsOrReturnsNullIsAFailure() {
    ThrowingFunction<String, Thunk<Boolean>> noting = r -> Thunk.value(trail.add(r));
    ThrowingFunction<String, Thunk<Boolean>> throwing =
        r -> {
          throw failure;
        };
    assertThrows(IOException.class, using(Thunk.value("a"), throwing, noting)::await);
    assertThrows(IOException.class, using(Thunk.value("b"), noting, throwing)::await);
    assertThat(
            assertThrows(
                NullPointerException.class, using(Thunk.value("c"), r -> null, noting)::await))
        .hasMessageThat()
        .contains("use function");
    assertThat(
            assertThrows(
                NullPointerException.class, using(Thunk.value("d"), noting, r -> null)::await))
        .hasMessageThat()
        .contains("release function");
    assertThat(trail).containsExactly("a", "b", "c", "d").inOrder();
  }

  @Test
  void aFailedReleaseIsSuppressedOnAnEarlierFailure() throws Exception {
    Watched<String> run = runUntilInUse();
    use.started().fail(failure);
    release.started().fail(ofRelease);
    assertThat(run.error()).isSameInstanceAs(failure);
    assertThat(suppressed(failure)).containsExactly(ofRelease);
  }

  @Test
  void aFailedReleaseTakesThePlaceOfTheValueWhichIsDiscarded() throws Exception {
    Watched<String> run = runUntilInUse();
    use.started().succeed("value");
    release.started().fail(ofRelease);
    assertThat(run.error()).isSameInstanceAs(ofRelease);
    assertThat(trail).containsExactly("use r", "release r", "discard value").inOrder();
  }

  @Test
  void aFailedReleaseIsNotLostOnAMemoizedFailure() throws Exception {
    Thunk<String> shared = Thunk.<String>error(failure).memoize();
    Thunk<String> thunk = using(Thunk.value("r"), r -> shared, r -> Thunk.error(ofRelease));
    assertThat(Watched.run(thunk).error()).isSameInstanceAs(failure);
    assertThat(suppressed(failure)).isEmpty();
    assertThat(Uncaught.drain()).containsExactly(ofRelease);
  }

  @Test
  void aFailedReleaseKeepsTheEarlierAttemptsOfACancelledUse() throws Exception {
    Retry policy = Retry.attempts(2).backoff(ofDays(1), ofDays(1));
    Watched<Object> run =
        Watched.run(
            using(
                Thunk.value("r"),
                r -> Thunk.error(failure).retry(policy),
                r -> Thunk.error(ofRelease)));
    run.cancel();
    assertThat(suppressed(run.error())).containsExactly(failure, ofRelease);
  }

  @Test
  void aCancellationWaitsForTheAcquireAndSkipsTheUse() throws Exception {
    Watched<String> run = Watched.run(usingOf(acquire.thunk()));
    run.cancel();
    acquire.started().succeed("r");
    assertThat(run.calls()).isEqualTo(0);
    release.started().succeed("");
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("release r");
    assertThat(acquire.cancels()).isEqualTo(0);
  }

  @Test
  void aCancellationReachesTheUseAndKeepsAFailureOfTheRelease() throws Exception {
    Watched<String> run = runUntilInUse();
    run.cancel();
    release.started().fail(ofRelease);
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(suppressed(run.error())).containsExactly(ofRelease);
    assertThat(List.of(use.cancels(), release.cancels())).containsExactly(1, 0).inOrder();
  }

  @Test
  void aCancellationDuringTheReleaseDiscardsTheValue() throws Exception {
    Watched<String> run =
        Watched.run(usingOf(Thunk.value("r")).onDiscard(value -> trail.add("outer " + value)));
    use.started().succeed("value");
    run.cancel();
    release.started().succeed("");
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("use r", "release r", "discard value", "outer value");
  }

  @Test
  void aResourceThatComesAfterAnInnerTimeoutIsReleasedInTheBackground() throws Exception {
    Watched<String> run = Watched.run(usingOf(acquire.thunk().timeout(Duration.ZERO)));
    assertThat(run.error()).isInstanceOf(TimeoutException.class);
    acquire.started().succeed("late");
    release.started().fail(ofRelease);
    assertThat(trail).containsExactly("release late");
    assertThat(Uncaught.next()).isSameInstanceAs(ofRelease);
  }

  @Test
  void theReleaseOfALateResourceTakesThePlaceOfItsOwnDiscard() throws Exception {
    Thunk<String> closing = acquire.thunk().onDiscard(value -> trail.add("close " + value));
    for (Thunk<String> acquiring : List.of(closing, closing.map(value -> value + "!"))) {
      Watched.run(usingOf(acquiring.timeout(Duration.ZERO)));
      acquire.started().succeed("late");
    }
    assertThat(trail).containsExactly("release late", "close late").inOrder();
  }

  @Test
  void aRunThatIsCancelledFromTheOutsetStartsNothing() {
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, usingOf(acquire.thunk())::await);
    assertThat(acquire.starts()).isEqualTo(0);
  }

  @Test
  void suchARunStillWaitsForTheReleaseOfWhatItCannotHelpAcquiring() throws Exception {
    Thunk<String> unstoppable = Thunk.value("r").uncancellable().map(r -> "wrapped " + r);
    for (Thunk<String> acquiring : List.of(Thunk.value("open already"), unstoppable)) {
      Watched<String> run = new Watched<>();
      Thunk<String> cancelledFirst =
          Thunk.defer(
              () -> {
                run.cancel();
                return usingOf(acquiring);
              });
      cancelledFirst.run(run);
      assertThat(run.calls()).isEqualTo(0);
      release.started().succeed("");
      assertThat(run.error()).isInstanceOf(CancellationException.class);
    }
    assertThat(trail).containsExactly("release open already", "release wrapped r");
  }

  @Test
  void theReleaseFollowsTheCleanUpOfTheUseAndIsNotInterrupted() throws Exception {
    CountDownLatch inUse = new CountDownLatch(1);
    Watched<Void> run =
        Watched.run(
            using(
                Thunk.value("r"),
                r ->
                    co(
                        () -> {
                          inUse.countDown();
                          try {
                            blockUntilInterrupted();
                          } finally {
                            trail.add("cleaned up");
                            Thread.currentThread().interrupt();
                          }
                        }),
                r -> Thunk.value(trail.add("interrupted: " + Thread.interrupted()))));
    inUse.await();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).containsExactly("cleaned up", "interrupted: false").inOrder();
  }

  @Test
  void deepNestingNeedsNoStack() throws Exception {
    AtomicInteger released = new AtomicInteger();
    assertThat(nested(100_000, released).await()).isEqualTo("bottom");
    assertThat(released.get()).isEqualTo(100_000);
  }

  private static Thunk<String> nested(int depth, AtomicInteger released) {
    return depth == 0
        ? Thunk.value("bottom")
        : using(
            Thunk.value(depth),
            r -> nested(depth - 1, released),
            r -> Thunk.value(released.incrementAndGet()));
  }

  @Test
  void itHasAName() throws Exception {
    assertThat(usingOf(Thunk.create("Pool.lease", acquire::start)).toString())
        .isEqualTo("using(Pool.lease)");
    assertThat(Expired.around(get -> using(Thunk.value(1), r -> get, Thunk::value)))
        .hasMessageThat()
        .endsWith("waiting for Store.get");
  }
}
