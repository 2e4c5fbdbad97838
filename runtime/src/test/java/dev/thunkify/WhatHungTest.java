package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.daemon;
import static dev.thunkify.testing.Probes.printed;
import static dev.thunkify.testing.Probes.until;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Expired;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a timeout, a parked thread and an awaited failure say about a run. */
class WhatHungTest {
  private static final String START = "No outcome within 0s; still waiting for ";

  private static Thunk<Object> never(String name) {
    return Thunk.create(name, callback -> {});
  }

  private static String pending(Thunk<?> thunk) throws Exception {
    return pending(Watched.run(thunk.timeout(Duration.ZERO)).error());
  }

  private static String pending(Throwable timeout) {
    assertThat(timeout).hasMessageThat().startsWith(START);
    return timeout.getMessage().substring(START.length());
  }

  @Test
  void aTimeoutLooksThroughCombinatorsAndLeavesOutWhatHasEnded() throws Exception {
    Thunk<Object> shared = never("Login.check").memoize();
    Thunk<?> page =
        Thunks.all(
            List.of(
                Thunk.create("Cache.get", callback -> callback.succeed("secret")),
                never("Store.get").map(value -> value).retry(Retry.attempts(2)),
                Thunks.race(List.of(never("Store.get"), Thunks.sleep(Duration.ofHours(1)))),
                shared,
                shared));
    assertThat(pending(page)).isEqualTo("Store.get (2), sleep(1h), Login.check");
  }

  @Test
  void itLooksThroughBodiesAndForks() throws Exception {
    Throwable timeout =
        Expired.around(
            pending ->
                co(
                    () -> {
                      fork(never("Audit.write"));
                      return await(co(() -> await(pending)));
                    }));
    assertThat(pending(timeout).split(", ")).asList().containsExactly("Store.get", "Audit.write");
  }

  @Test
  void whatHasNoNameIsKnownByItsClass() throws Exception {
    assertThat(pending(Thunk.create(callback -> {}))).isEqualTo("an operation in WhatHungTest");
    Thunk<Object> bare = callback -> {};
    assertThat(pending(bare)).isEqualTo("an operation in WhatHungTest");
    assertThat(pending(Thunk.from(new CompletableFuture<>()))).isEqualTo("a CompletionStage");
  }

  @Test
  void aPauseNamesWhatItWillRetry() throws Exception {
    Retry slow = Retry.attempts(2).backoff(Duration.ofHours(1), Duration.ofHours(1));
    Thunk<Object> failing = Thunk.create("Store.get", callback -> callback.fail(new IOException()));
    assertThat(pending(failing.retry(slow))).isEqualTo("the next attempt of Store.get");
  }

  @Test
  void itStaysShortForFiftyThousand() throws Exception {
    List<Thunk<Object>> many =
        IntStream.range(0, 50_000).mapToObj(i -> never("Shard" + i)).toList();
    assertThat(pending(Thunks.all(many)))
        .isEqualTo("Shard0, Shard1, Shard2, Shard3, Shard4, 49995 more");
    assertThat(pending(Thunks.all(many, 2))).isEqualTo("Shard0, Shard1, 49998 yet to start");
    assertThat(pending(never("x".repeat(10_000)))).hasLength(80);
  }

  @Test
  void theTraceShowsWhereTheFirstFewBodiesWaited() throws Exception {
    CountDownLatch waiting = new CountDownLatch(20);
    Thunk<Object> operation = Thunk.create(callback -> waiting.countDown());
    Thunk<Object> body = co(() -> waitsHere(operation));
    Throwable timeout = Expired.once(waiting, Thunks.all(Collections.nCopies(20, body)));
    assertThat(timeout.getStackTrace()).isEmpty();
    assertThat(timeout.getSuppressed()).hasLength(4);
    for (Throwable place : timeout.getSuppressed()) {
      assertThat(place).hasMessageThat().isEqualTo("A cancelled coroutine was waiting here");
      assertThat(place.getStackTrace()[0].getMethodName()).isEqualTo("waitsHere");
    }
  }

  @Test
  void aBodyThatBlocksOutsideAnAwaitIsShownToo() throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    Thunk<Void> body =
        co(
            () -> {
              begun.countDown();
              blockUntilInterrupted();
            });
    Throwable timeout = Expired.once(begun, body);
    assertThat(pending(timeout)).isEqualTo("co(in WhatHungTest)");
    assertThat(printed(timeout)).contains("Probes.blockUntilInterrupted");
  }

  @Test
  void theMarkOnAnAwaitedFailureStartsAtTheUsersLine() {
    Throwable error =
        assertThrows(IOException.class, () -> waitsHere(Thunk.error(new IOException())));
    Throwable mark = error.getSuppressed()[0];
    assertThat(mark).hasMessageThat().isEqualTo("The failure was awaited here");
    assertThat(mark.getStackTrace()[0].getMethodName()).isEqualTo("waitsHere");
  }

  @Test
  void aParkedThreadsBlockerSaysWhatItWaitsFor() throws Exception {
    Thunk<?> both = Thunks.all(List.of(never("Store.get"), never("Store.get"), never("Mail.send")));
    Thread thread = daemon(() -> assertThrows(InterruptedException.class, both::await));
    until(() -> LockSupport.getBlocker(thread) != null);
    assertThat(LockSupport.getBlocker(thread).toString())
        .isEqualTo("waiting for Store.get (2), Mail.send");
    thread.interrupt();
    thread.join();
  }

  private static Object waitsHere(Thunk<Object> thunk) throws Exception {
    return await(thunk);
  }

  @Test
  void aTimeoutLooksOnlyAtTheFirstPendingPartOfASharedRun() throws Exception {
    List<Thunk<String>> members = new ArrayList<>(Collections.nCopies(5000, Thunk.value("done")));
    members.addAll(
        Collections.nCopies(5000, Thunk.<String>create("Catalogue.load", callback -> {})));
    Thunk<?> catalogue = Thunks.all(members).memoize();
    Watched<?> other = Watched.run(catalogue);
    assertThat(Watched.run(catalogue.timeout(Duration.ZERO)).error())
        .hasMessageThat()
        .endsWith("Catalogue.load (200), perhaps more in a shared run");
    other.cancel();
  }
}
