package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.daemon;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.internal.failure.Failures;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OneOutcomeTest {
  private final IOException failure = new IOException("disk");

  @Test
  void makingAThunkStartsNothing() {
    Scripted<String> operation = new Scripted<>();
    Thunk<String> thunk = operation.thunk();
    Thunks.all(List.of(thunk.map(String::length), thunk.memoize(), co(() -> await(thunk))));
    assertThat(operation.starts()).isEqualTo(0);
  }

  @Test
  void aThunkRunTwiceAnswersBothTimes() throws Exception {
    AtomicInteger runs = new AtomicInteger();
    Thunk<Integer> thunk = Thunk.create(callback -> callback.succeed(runs.incrementAndGet()));
    assertThat(Watched.run(thunk).value()).isEqualTo(1);
    assertThat(Watched.run(thunk).value()).isEqualTo(2);
    assertThat(thunk.await()).isEqualTo(3);
    assertThat(thunk.join()).isEqualTo(4);
    assertThat(thunk.start().get()).isEqualTo(5);
  }

  @Test
  void overlappingRunsKeepTheirOwnOutcomes() throws Exception {
    Scripted<String> operation = new Scripted<>();
    Thunk<String> thunk = operation.thunk();
    Watched<String> first = Watched.run(thunk);
    Watched<String> second = Watched.run(thunk);
    Callback<String> ofFirst = operation.started();
    operation.started().succeed("second");
    assertThat(first.calls()).isEqualTo(0);
    ofFirst.succeed("first");
    assertThat(List.of(first.value(), second.value())).containsExactly("first", "second").inOrder();
  }

  @Test
  void awaitBlocksForALaterCallback() throws Exception {
    Thread waiter = Thread.currentThread();
    Thunk<String> later =
        Thunk.create(
            callback ->
                daemon(
                    () -> {
                      while (waiter.getState() != Thread.State.WAITING) {
                        Thread.yield();
                      }
                      callback.succeed("later");
                    }));
    assertThat(later.await()).isEqualTo("later");
  }

  @Test
  void nullIsAResult() throws Exception {
    assertThat(Thunk.<String>value(null).await()).isNull();
    assertThat(Thunk.<String>create(callback -> callback.done(null, null)).await()).isNull();
    assertThat(Thunk.value(1).map(one -> null).start().get()).isNull();
  }

  @Test
  void aThunkIsAValueLikeAnyOther() throws Exception {
    Thunk<String> inner = Thunk.error(failure);
    assertThat(Thunk.create(callback -> callback.succeed(inner)).await()).isSameInstanceAs(inner);
  }

  @Test
  void anErrorBesideAValueIsAFailure() throws Exception {
    Watched<String> run = Watched.run(Thunk.create(callback -> callback.done(failure, "junk")));
    assertThat(run.error()).isSameInstanceAs(failure);
  }

  @Test
  void aThrowAtTheCallIsTheOutcome() throws Exception {
    Thunk<String> thunk =
        Thunk.create(
            callback -> {
              throw failure;
            });
    assertThat(Watched.run(thunk).error()).isSameInstanceAs(failure);
    assertThat(assertThrows(IOException.class, thunk::await)).isSameInstanceAs(failure);
  }

  @Test
  void aSecondCallbackIsIgnored() throws Exception {
    Scripted<String> operation = new Scripted<>();
    Watched<String> run = Watched.run(operation.thunk());
    Callback<String> callback = operation.started();
    callback.succeed("first");
    callback.succeed("second");
    callback.fail(failure);
    assertThat(run.value()).isEqualTo("first");
  }

  @Test
  void callingBackAndThenThrowingCompletesOnce() throws Exception {
    Thunk<String> thunk =
        Thunk.create(
            callback -> {
              callback.succeed("value");
              throw failure;
            });
    assertThat(Watched.run(thunk).value()).isEqualTo("value");
    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void aThrowAfterADelegatedOutcomeIsReportedToo() throws Exception {
    Thunk<String> thunk =
        Thunk.create(
            callback -> {
              Thunk.value("value").run(callback);
              throw failure;
            });
    assertThat(thunk.await()).isEqualTo("value");
    assertThat(Uncaught.drain()).containsExactly(failure);
  }

  @Test
  void aThrowThatOnlyRepeatsTheOutcomeIsNotReported() throws Exception {
    for (Throwable thrown : List.of(failure, new IllegalStateException(failure))) {
      Thunk<String> thunk =
          Thunk.create(
              callback -> {
                callback.fail(failure);
                throw thrown;
              });
      assertThat(Watched.run(thunk).error()).isSameInstanceAs(failure);
    }
    assertThat(Uncaught.drain()).isEmpty();
  }

  @Test
  void anErrorAndThenAThrowGivesTheError() throws Exception {
    Thunk<String> thunk =
        Thunk.create(
            callback -> {
              callback.fail(failure);
              throw new IllegalStateException();
            });
    assertThat(Watched.run(thunk).error()).isSameInstanceAs(failure);
    assertThat(Uncaught.next()).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aBareLambdaGetsThePromisesFromEveryMethod() throws Exception {
    Thunk<String> bare =
        callback -> {
          callback.succeed("first");
          callback.succeed("second");
          throw new IllegalStateException();
        };
    assertThat(bare.await()).isEqualTo("first");
    assertThat(bare.start().get()).isEqualTo("first");
    assertThat(Watched.run(bare.map(String::length)).value()).isEqualTo(5);
    assertThat(await(List.of(bare, bare))).containsExactly("first", "first");
    assertThat(Uncaught.drain()).hasSize(5);
  }

  @Test
  void aThrowingFinalCallbackIsReportedAndNotCalledAgain() throws Exception {
    Scripted<String> operation = new Scripted<>();
    RuntimeException bug = new IllegalStateException("bug");
    AtomicInteger calls = new AtomicInteger();
    Callback<String> throwing =
        (error, value) -> {
          calls.incrementAndGet();
          throw bug;
        };
    operation.thunk().run(throwing);
    operation.started().succeed("later");
    Thunk.<String>create(callback -> callback.succeed("now")).run(throwing);
    assertThat(calls.get()).isEqualTo(2);
    assertThat(Uncaught.drain()).containsExactly(bug, bug);
  }

  @Test
  void aCallbackThatRethrowsAnotherThreadsInterruptDoesNotInterruptTheLibrary() throws Exception {
    Scripted<String> operation = new Scripted<>();
    InterruptedException foreign = new InterruptedException();
    operation.thunk().run((error, value) -> Failures.<RuntimeException>rethrow(error));
    operation.started().fail(foreign);
    assertThat(Thread.interrupted()).isFalse();
    assertThat(Uncaught.drain()).containsExactly(foreign);
  }

  @Test
  void aThrowingHandlerDoesNotReachTheLibraryEither() throws Exception {
    Scripted<String> operation = new Scripted<>();
    Callback<String> throwing =
        (error, value) -> {
          throw new IllegalStateException("callback");
        };
    operation.thunk().run(throwing);
    Callback<String> callback = operation.started();
    List<String> trail = new ArrayList<>();
    Runnable library =
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler(
                  (thread, error) -> {
                    trail.add(error.getMessage());
                    throw new IllegalStateException("handler");
                  });
          callback.succeed("value");
          trail.add("returned");
        };
    daemon(library).join();
    assertThat(trail).containsExactly("callback", "returned").inOrder();
  }

  @Test
  void theShorthandsOfAPlainCallbackCallDone() {
    List<Object> heard = new ArrayList<>();
    Callback<String> callback = (error, value) -> heard.addAll(Arrays.asList(error, value));
    callback.succeed("value");
    callback.fail(failure);
    callback.onCancel(() -> heard.add("never"));
    assertThat(heard).containsExactly(null, "value", failure, null).inOrder();
  }
}
