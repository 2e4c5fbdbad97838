package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.isCollected;
import static dev.thunkify.testing.Probes.suppressed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ForkTest {
  private final Scripted<String> operation = new Scripted<>();
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final IOException failure = new IOException("disk");

  @Test
  void aForkStartsNowAndRunsOnce() throws Exception {
    Callable<String> body =
        () -> {
          Thunk<String> forked = fork(operation.thunk());
          operation.started().succeed("a");
          return await(forked) + await(forked);
        };
    assertThat(co(body).await()).isEqualTo("aa");
    assertThat(operation.starts()).isEqualTo(1);
  }

  @Test
  void outsideCoItIsAClearError() {
    assertThat(assertThrows(IllegalStateException.class, () -> fork(operation.thunk())))
        .hasMessageThat()
        .containsMatch("outside co.*start\\(\\)");
    assertThat(operation.starts()).isEqualTo(0);
  }

  @Test
  void runningForksAreCancelledAndWaitedForWhenTheBodyEnds() throws Exception {
    Scripted<String> cleanUp = new Scripted<>();
    ThrowingRunnable child =
        () -> {
          try {
            await(operation.thunk());
          } finally {
            trail.add(await(cleanUp.thunk().uncancellable()));
          }
        };
    Callable<String> body =
        () -> {
          fork(co(child));
          operation.started();
          return "result";
        };
    Watched<String> run = Watched.run(co(body));
    Callback<String> cleaning = cleanUp.started();
    assertThat(run.calls()).isEqualTo(0);
    cleaning.succeed("cleaned");
    assertThat(run.value()).isEqualTo("result");
    assertThat(trail).containsExactly("cleaned");
  }

  @Test
  void aFailureThatNobodyAwaitedFailsTheCoAndDiscardsItsResult() throws Exception {
    Exception second = new Exception();
    Callable<String> body =
        () -> {
          fork(Thunk.error(failure));
          fork(Thunk.error(second));
          return "result";
        };
    assertThat(Watched.run(co(body).onDiscard(trail::add)).error()).isSameInstanceAs(failure);
    assertThat(suppressed(failure)).containsExactly(second);
    assertThat(trail).containsExactly("result");
  }

  @Test
  void theBodysOwnFailureComesFirst() throws Exception {
    Exception own = new Exception();
    Callable<String> body =
        () -> {
          fork(Thunk.error(failure));
          throw own;
        };
    assertThat(Watched.run(co(body)).error()).isSameInstanceAs(own);
    assertThat(suppressed(own)).containsExactly(failure);
  }

  @Test
  void aFailureThatWasAwaitedIsTheBodysBusiness() throws Exception {
    assertThat(co(() -> await(fork(Thunk.error(failure)).recover(error -> "handled"))).await())
        .isEqualTo("handled");
  }

  @Test
  void aCancelledWaitLeavesTheForkRunning() throws Exception {
    Callable<String> body =
        () -> {
          Thunk<String> forked = fork(operation.thunk());
          assertThrows(TimeoutException.class, forked.timeout(Duration.ZERO)::await);
          operation.started().succeed("still there");
          return await(forked);
        };
    assertThat(co(body).await()).isEqualTo("still there");
    assertThat(operation.cancels()).isEqualTo(0);
  }

  @Test
  void aValueThatNobodyReceivedIsDiscardedWhenTheBodyEnds() throws Exception {
    ThrowingRunnable body =
        () -> {
          fork(resource("forgotten"));
          await(fork(resource("received")));
          await(Thunks.race(List.of(Thunk.value("winner"), fork(resource("lost a race")))));
          Thunk<String> again = fork(resource("lost, then received"));
          await(Thunks.race(List.of(Thunk.value("winner"), again)));
          await(again);
          await(Thunks.race(List.of(Thunk.value("winner"), again)));
          trail.add("end");
        };
    co(body).await();
    assertThat(trail).containsExactly("end", "forgotten", "lost a race").inOrder();
  }

  @Test
  void aValueThatIsGivenUpAfterTheCoHasEndedIsDiscardedThen() throws Exception {
    Callable<Watched<List<String>>> body =
        () -> Watched.run(Thunks.all(List.of(fork(resource("held")), operation.thunk())));
    Watched<List<String>> outside = co(body).await();
    assertThat(trail).isEmpty();
    outside.cancel();
    assertThat(trail).containsExactly("held");
  }

  @Test
  void aForkThatEscapesItsCoGivesNothingThatWasCancelledOrDiscarded() throws Exception {
    for (Thunk<String> forked : List.of(operation.thunk(), resource("closed"))) {
      Thunk<String> escaped = co(() -> fork(forked)).await();
      assertThat(assertThrows(CancellationException.class, escaped::await))
          .hasMessageThat()
          .contains("has ended");
    }
  }

  @Test
  void aCancelledBodyCancelsItsForksAndStartsNoMore() throws Exception {
    Watched<Void> run = new Watched<>();
    ThrowingRunnable body =
        () -> {
          fork(operation.thunk());
          run.cancel();
          fork(operation.thunk());
        };
    co(body).run(run);
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(List.of(operation.starts(), operation.cancels())).containsExactly(1, 1);
  }

  @Test
  void aFailureThatAWaiterCouldNotPassOnStillFailsTheCo() throws Exception {
    List<UnaryOperator<Thunk<?>>> losing =
        List.of(
            forked -> Thunks.race(List.of(Thunk.value(1), forked)),
            forked ->
                Thunks.settle(List.of(forked, operation.thunk()))
                    .timeout(Duration.ZERO)
                    .recover(error -> List.of()));
    for (UnaryOperator<Thunk<?>> wait : losing) {
      Watched<Object> run = Watched.run(co(() -> await(wait.apply(fork(Thunk.error(failure))))));
      assertThat(run.error()).isSameInstanceAs(failure);
    }
  }

  @Test
  void aFailureThatAnyPassesOverDoesNot() throws Exception {
    assertThat(
            co(() -> await(Thunks.any(List.of(fork(Thunk.error(failure)), Thunk.value(1)))))
                .await())
        .isEqualTo(1);
  }

  @Test
  void aFailureThatCannotBeSuppressedIsReported() throws Exception {
    @SuppressWarnings("serial")
    Exception closed = new Exception("takes none", null, false, false) {};
    Callable<String> body =
        () -> {
          fork(Thunk.error(failure));
          fork(Thunk.error(closed));
          throw closed;
        };
    assertThat(Watched.run(co(body)).error()).isSameInstanceAs(closed);
    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void aWaitersDiscardActionWaitsForTheEndOfTheBodyToo() throws Exception {
    ThrowingRunnable body =
        () -> {
          Thunk<String> received = fork(Thunk.value("received"));
          List<Thunk<String>> members =
              List.of(Thunk.value("winner"), received, fork(Thunk.value("lost")));
          await(Thunks.any(members).onDiscard(trail::add));
          trail.add("using " + await(received));
        };
    co(body).await();
    assertThat(trail).containsExactly("using received", "lost").inOrder();
  }

  @Test
  void aForkThatWaitsForAnotherIsCancelledAndNotRecovered() throws Exception {
    co(() ->
            fork(
                fork(operation.thunk())
                    .recover(error -> "" + trail.add("recovered"))
                    .timeout(Duration.ofDays(1))))
        .await();
    assertThat(trail).isEmpty();
  }

  @Test
  void aFailureThatIsGivenUpAfterTheCoHasEndedIsReported() throws Exception {
    Callable<Watched<?>> body =
        () -> Watched.run(Thunks.settle(List.of(fork(Thunk.error(failure)), operation.thunk())));
    co(body).await().cancel();
    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void theBodyKeepsNoForkThatIsOver() throws Exception {
    Thunk<Object> fresh = Thunk.defer(() -> Thunk.value(new Object()));
    Callable<List<Boolean>> body =
        () -> {
          List<WeakReference<Object>> values = new ArrayList<>();
          fork(fresh.map(value -> values.add(new WeakReference<>(value)) ? value : null));
          values.add(new WeakReference<>(await(fork(fresh.onDiscard(value -> {})))));
          await(fresh.onDiscard(value -> {})); // The body might return the last such value.
          return values.stream().map(value -> isCollected(value)).toList();
        };
    assertThat(co(body).await()).containsExactly(true, true);
  }

  @Test
  void aForkOfEndlessImmediateResultsIsCancelledWithTheBody() throws Exception {
    CountDownLatch looping = new CountDownLatch(1);
    Watched<Thunk<Object>> run = Watched.run(co(() -> fork(forever(looping))));
    looping.await();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
  }

  private static Thunk<Object> forever(CountDownLatch looping) {
    return Thunk.defer(
        () -> {
          looping.countDown();
          return forever(looping);
        });
  }

  private Thunk<String> resource(String name) {
    return Thunk.value(name).onDiscard(trail::add);
  }

  @Test
  void forksThatFailEachOtherAsTheyAreCancelledDoNotFailTheCo() throws Exception {
    CompletableFuture<String> shared = new CompletableFuture<>();
    CompletableFuture<Thunk<String>> newer = new CompletableFuture<>();
    Callable<String> body =
        () -> {
          fork(Thunk.from(shared).map(String::length));
          fork(Thunk.from(shared).map(String::trim));
          fork(Thunk.from(newer).flatMap(thunk -> thunk));
          newer.complete(fork(operation.thunk()));
          return "done";
        };
    assertThat(co(body).await()).isEqualTo("done");
    assertThat(shared.isCancelled()).isTrue();
  }

  @Test
  void aFailureInsideThatOfALosingGroupStillFailsTheCo() {
    List<Function<Thunk<String>, Thunk<?>>> groups =
        List.of(
            failed -> Thunks.all(List.of(failed)),
            failed -> Thunks.race(List.of(failed, operation.thunk())),
            failed -> Thunks.any(List.of(failed)),
            failed -> Thunks.any(List.of(failed, operation.thunk())));
    for (Function<Thunk<String>, Thunk<?>> group : groups) {
      Callable<Object> body =
          () -> {
            Thunk<?> loser = group.apply(fork(Thunk.error(failure)));
            return await(Thunks.<Object>race(List.of(Thunk.value("winner"), loser)));
          };
      assertThat(assertThrows(IOException.class, co(body)::await)).isSameInstanceAs(failure);
    }
  }

  @Test
  void aFailureThatIsSuppressedOnARacesWasAwaited() throws Exception {
    Callable<List<Throwable>> body =
        () -> {
          Thunk<String> first = Thunk.error(new TimeoutException());
          Thunk<String> race = Thunks.race(List.of(first, fork(Thunk.<String>error(failure))));
          return suppressed(assertThrows(TimeoutException.class, race::await));
        };
    assertThat(co(body).await()).containsExactly(failure);
  }
}
