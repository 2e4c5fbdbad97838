package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.daemon;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiscardTest {
  private final Scripted<String> operation = new Scripted<>();
  private final List<Object> discarded = new CopyOnWriteArrayList<>();
  private final Thunk<String> resource = operation.thunk().onDiscard(discarded::add);
  private final Thunk<String> failing = Thunk.error(new IOException());

  @Test
  void aReceivedValueIsNotDiscardedEvenIfReportedTwice() throws Exception {
    Watched<String> run = Watched.run(resource);
    Callback<String> callback = operation.started();
    callback.succeed("value");
    callback.succeed("value");
    assertThat(run.value()).isEqualTo("value");
    assertThat(discarded).isEmpty();
  }

  @Test
  void eachLateValueIsDiscardedOnce() throws Exception {
    Watched.run(resource).cancel();
    Callback<String> callback = operation.started();
    callback.succeed("late");
    callback.succeed("late");
    callback.fail(new IOException());
    callback.succeed("later");
    assertThat(discarded).containsExactly("late", "later").inOrder();
  }

  @Test
  void aSecondValueIsDiscarded() throws Exception {
    Watched.run(resource);
    Callback<String> callback = operation.started();
    callback.succeed("first");
    callback.succeed("second");
    assertThat(discarded).containsExactly("second");
  }

  @Test
  void theLoserOfARaceIsDiscarded() throws Exception {
    assertThat(Thunks.race(List.of(ready("winner"), ready("loser"))).await()).isEqualTo("winner");
    assertThat(discarded).containsExactly("loser");
  }

  @Test
  void theValuesOfAFailedAllAreDiscardedAtAnyDepth() {
    Thunk<?> nested = Thunks.all(Map.of("key", Thunks.settle(List.of(ready("deep"), failing))));
    assertThrows(IOException.class, () -> await(List.of(ready("a"), nested, failing, ready("b"))));
    assertThat(discarded).containsExactly("a", "deep", "b");
  }

  @Test
  void aListThatIsDiscardedTakesItsValuesAlong() throws Exception {
    Thunk<List<String>> list = Thunks.all(List.of(ready("a"))).onDiscard(discarded::add);
    Thunks.race(List.of(Thunk.value(1), list)).await();
    assertThat(discarded).containsExactly("a", List.of("a"));
  }

  static Stream<UnaryOperator<Thunk<String>>> transparent() {
    return Stream.of(
        thunk -> thunk.timeout(Duration.ofDays(1)),
        thunk -> thunk.retry(Retry.attempts(2)),
        thunk -> thunk.recover(error -> "unused"),
        thunk -> thunk.onDiscard(value -> {}),
        thunk -> Thunks.race(List.of(thunk)),
        thunk -> Thunks.any(List.of(thunk)),
        thunk -> Thunk.defer(() -> thunk),
        thunk -> callback -> thunk.run(callback));
  }

  @ParameterizedTest
  @MethodSource("transparent")
  void theActionMayStandOnEitherSideOfACombinatorThatPassesValuesOn(
      UnaryOperator<Thunk<String>> combinator) throws Exception {
    Watched.run(combinator.apply(resource)).cancel();
    Watched.run(combinator.apply(operation.thunk()).onDiscard(discarded::add)).cancel();
    operation.started().succeed("inside");
    operation.started().succeed("outside");
    Thunks.race(List.of(Thunk.value("winner"), combinator.apply(ready("loser")))).await();
    assertThat(discarded).containsExactly("inside", "outside", "loser").inOrder();
  }

  @Test
  void aFunctionOwnsItsArgumentUnlessItReturnsIt() throws Exception {
    Thunks.race(
            List.of(
                Thunk.value("winner"),
                ready("checked").map(value -> value),
                ready("consumed").map(value -> "mapped").onDiscard(discarded::add),
                ready("consumed").flatMap(value -> ready("inner")),
                failing.recover(error -> "recovered").onDiscard(discarded::add)))
        .await();
    assertThat(discarded).containsExactly("checked", "mapped", "inner", "recovered").inOrder();
  }

  @Test
  void anOuterActionNeverSeesTheArgumentOfAFunction() throws Exception {
    Watched.run(operation.thunk().map(String::length).onDiscard(discarded::add)).cancel();
    Watched.run(operation.thunk().flatMap(Thunk::value).onDiscard(discarded::add)).cancel();
    operation.started().succeed("late");
    operation.started().succeed("late");
    assertThat(discarded).isEmpty();
  }

  @Test
  void theResultOfACancelledBodyIsDiscarded() throws Exception {
    Watched<String> run = new Watched<>();
    Callable<String> body =
        () -> {
          run.cancel();
          return "result";
        };
    co(body).onDiscard(discarded::add).run(run);
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(discarded).containsExactly("result");
  }

  @Test
  void ofTwoThunksRunWithOneCallbackTheLaterIsDiscarded() throws Exception {
    Watched<String> run =
        Watched.run(
            Thunk.create(
                callback -> {
                  resource.run(callback);
                  resource.run(callback);
                }));
    operation.started().succeed("first");
    assertThat(run.calls()).isEqualTo(1);
    operation.started().succeed("second");
    assertThat(run.value()).isEqualTo("first");
    assertThat(discarded).containsExactly("second");
  }

  @Test
  void aValueForAFutureThatWasCancelledIsDiscarded() throws Exception {
    resource.uncancellable().start().cancel(true);
    operation.started().succeed("late");
    assertThat(discarded).containsExactly("late");
  }

  @Test
  void aThrowingActionStopsNeitherTheOthersNorTheEnd() throws Exception {
    Exception bug = new Exception();
    Thunk<String> throwing =
        Thunk.value("a")
            .onDiscard(
                value -> {
                  throw bug;
                })
            .onDiscard(discarded::add);
    assertThrows(IOException.class, () -> await(List.of(throwing, ready("b"), failing)));
    assertThat(discarded).containsExactly("a", "b");
    assertThat(Uncaught.drain()).containsExactly(bug);
  }

  private Thunk<String> ready(String value) {
    return Thunk.<String>create(callback -> callback.succeed(value)).onDiscard(discarded::add);
  }

  @Test
  void theThreadKeepsAnInterruptThatTheActionThrew() throws Exception {
    InterruptedException interrupt = new InterruptedException();
    Thunk<String> winner =
        Thunks.race(List.of(Thunk.value("first"), Thunk.value("second")))
            .onDiscard(
                value -> {
                  throw interrupt;
                });
    Watched<String> run = Watched.run(winner);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.value()).isEqualTo("first");
    assertThat(Uncaught.drain()).containsExactly(interrupt);
  }

  @Test
  void aWorkersNextStartDoesNotGetThatInterrupt() throws Exception {
    InterruptedException interrupt = new InterruptedException();
    Thunk<String> loser =
        Thunk.value("second")
            .onDiscard(
                value -> {
                  throw interrupt;
                });
    Thunk<String> raced = Thunks.race(List.of(Thunk.value("first"), loser));
    Thunk<String> next =
        Thunk.create(callback -> callback.succeed("interrupted " + Thread.interrupted()));
    Watched<List<String>> run = Watched.run(Thunks.all(List.of(operation.thunk(), raced, next), 1));
    Callback<String> callback = operation.started();
    daemon(() -> callback.succeed("elsewhere")).join();
    assertThat(run.value()).containsExactly("elsewhere", "first", "interrupted false").inOrder();
    assertThat(Uncaught.drain()).containsExactly(interrupt);
  }

  @Test
  void aBodyThatReturnsWhatItAwaitedPassesItsActionOn() throws Exception {
    Thunk<String> passing =
        Co.co(
            () -> {
              String connection = ready("connection").await();
              Thunk.value("handshake").map(step -> step).await();
              return connection;
            });
    List<Thunk<String>> bodies =
        List.of(
            passing,
            Co.co(() -> passing.await()),
            Co.co(() -> Co.fork(ready("connection")).await()));
    for (Thunk<String> body : bodies) {
      discarded.clear();
      assertThat(body.await()).isEqualTo("connection");
      assertThat(discarded).isEmpty();
      Watched.run(Thunks.all(List.of(body, Thunk.error(new IllegalStateException())), 1)).error();
      assertThat(discarded).containsExactly("connection");
    }
  }

  @Test
  void aBodyThatReturnsSomethingElseOwnsWhatItAwaited() throws Exception {
    Thunk<Void> lock = Thunk.<Void>value(null).onDiscard(nothing -> discarded.add("lock"));
    List<Thunk<?>> members =
        List.of(
            Co.co(() -> ready("connection").await().length()),
            Co.co(
                () -> {
                  lock.await();
                }),
            Thunk.error(new IllegalStateException()));
    assertThat(Watched.run(Thunks.<Object>all(members, 1)).error())
        .isInstanceOf(IllegalStateException.class);
    assertThat(discarded).isEmpty();
  }

  @Test
  void thatInterruptIsKeptOnEveryPathToADiscard() throws Exception {
    InterruptedException interrupt = new InterruptedException();
    ThrowingConsumer<String> throwing =
        value -> {
          throw interrupt;
        };
    Thunk<String> resource = Thunk.value("resource").onDiscard(throwing);
    List<ThrowingRunnable> paths =
        List.of(
            () -> Thunks.race(List.of(Thunk.value("first"), resource)).recover(error -> "").start(),
            () -> Thunks.all(List.of(resource, Thunk.error(new IllegalStateException()))).start(),
            () -> Watched.run(Thunks.all(List.of(resource, Thunk.create(callback -> {})))).cancel(),
            () -> Watched.run(Co.co(Runnable::run, () -> Co.fork(resource))),
            () -> {
              Watched.run(operation.thunk().onDiscard(throwing)).cancel();
              operation.started().succeed("late");
            });
    for (ThrowingRunnable path : paths) {
      path.run();
      assertThat(Thread.interrupted()).isTrue();
      assertThat(Uncaught.drain()).containsExactly(interrupt);
    }
  }
}
