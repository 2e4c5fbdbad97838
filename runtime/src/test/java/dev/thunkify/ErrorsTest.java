package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static dev.thunkify.testing.Probes.printed;
import static dev.thunkify.testing.Probes.suppressed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.internal.failure.Failures;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ErrorsTest {
  private final IOException failure = new IOException("disk");

  @Test
  void awaitThrowsTheVeryObject() {
    for (Throwable error : List.of(failure, new AssertionError(), new Throwable())) {
      assertThat(assertThrows(Throwable.class, Thunk.error(error)::await)).isSameInstanceAs(error);
    }
  }

  @Test
  void joinWrapsOnlyCheckedFailures() {
    assertThat(assertThrows(CompletionException.class, Thunk.error(failure)::join))
        .hasCauseThat()
        .isSameInstanceAs(failure);
    for (Throwable error : List.of(new IllegalStateException(), new AssertionError())) {
      assertThat(assertThrows(Throwable.class, Thunk.error(error)::join)).isSameInstanceAs(error);
    }
  }

  @Test
  void aFutureFailsWithTheVeryObject() {
    assertThat(assertThrows(ExecutionException.class, Thunk.error(failure).start()::get))
        .hasCauseThat()
        .isSameInstanceAs(failure);
  }

  @Test
  void theTraceShowsTheAwaitingLine() {
    assertThrows(IOException.class, () -> awaitsHere(Thunk.error(failure)));
    assertThat(printed(failure)).contains("awaitsHere");
  }

  @Test
  void aFailureReportedAgainAndAgainStaysSmallAndShowsTheLatestAwait() {
    for (int i = 0; i < 100; i++) {
      assertThrows(IOException.class, Thunk.error(failure)::await);
    }
    assertThrows(IOException.class, () -> awaitsHere(Thunk.error(failure)));
    assertThat(failure.getSuppressed()).hasLength(8);
    assertThat(printed(failure)).contains("awaitsHere");
  }

  @Test
  void aSharedFailureStopsCollectingItsSiblings() throws Exception {
    for (int i = 0; i < 200; i++) {
      Watched.run(Thunks.all(List.of(Thunk.error(failure), Thunk.error(new Exception())))).error();
    }
    assertThat(failure.getSuppressed()).hasLength(64);
  }

  @Test
  void noFailureIsSuppressedTwiceOnItselfOrInACircle() throws Exception {
    Exception other = new Exception("other");
    Thunk<Object> first = Thunk.error(failure);
    Thunk<Object> second = Thunk.error(other);
    Watched.run(Thunks.all(List.of(first, first, second, second))).error();
    Watched.run(Thunks.all(List.of(first, second))).error();
    Watched.run(Thunks.all(List.of(second, first))).error();
    assertThat(suppressed(failure)).containsExactly(other);
    assertThat(suppressed(other).toString())
        .isEqualTo("[java.lang.Throwable: Also failed: " + failure + "]");
  }

  static Stream<Throwable> echoes() {
    return Stream.of(
        new CancellationException(),
        new InterruptedException(),
        new InterruptedIOException().initCause(new CancellationException()),
        new ClosedByInterruptException(),
        new FileLockInterruptionException(),
        new SocketException("Closed by interrupt"),
        new IllegalStateException(new IOException(new InterruptedException())));
  }

  @ParameterizedTest
  @MethodSource("echoes")
  void aFailureCausedByTheCancellationIsDropped(Throwable echo) throws Exception {
    assertThat(keptFromCancelledBody(echo)).isEmpty();
  }

  static Stream<Throwable> realFailures() {
    Exception circular = new Exception();
    circular.initCause(new Exception(circular));
    // The await has used up the interrupt, so this is some library's own timeout.
    Exception timeout = new InterruptedIOException("timeout");
    return Stream.of(new SocketTimeoutException(), new SocketException("reset"), circular, timeout);
  }

  @ParameterizedTest
  @MethodSource("realFailures")
  void anyOtherFailureOfACancelledBodyIsKept(Throwable real) throws Exception {
    assertThat(keptFromCancelledBody(real)).containsExactly(real);
  }

  @Test
  void anInterruptedIoExceptionIsDroppedWhereTheInterruptReachedTheCode() throws Exception {
    CountDownLatch blocking = new CountDownLatch(1);
    Watched<Void> run =
        Watched.run(
            co(
                () -> {
                  blocking.countDown();
                  try {
                    blockUntilInterrupted();
                  } catch (InterruptedException asOkioDoes) {
                    throw new InterruptedIOException();
                  }
                }));
    blocking.await();
    run.cancel();
    assertThat(suppressed(run.error())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("echoes")
  void whatUncancellableCleanUpReportsIsKeptWhateverItsType(Throwable lookalike) throws Exception {
    Scripted<String> operation = new Scripted<>();
    Thunk<String> body =
        co(
            () -> {
              try {
                return await(operation.thunk());
              } finally {
                await(Thunk.error(lookalike).uncancellable());
              }
            });
    Watched<String> run = Watched.run(body);
    operation.started();
    run.cancel();
    assertThat(suppressed(run.error())).containsExactly(lookalike);
  }

  @ParameterizedTest
  @MethodSource("echoes")
  void aMemberThatWasNotCancelledKeepsItsFailureWhateverItsType(Throwable lookalike)
      throws Exception {
    Throwable error =
        Watched.run(Thunks.all(List.of(Thunk.error(failure), Thunk.error(lookalike)))).error();
    assertThat(suppressed(error)).containsExactly(lookalike);
  }

  @Test
  void aResourceThatFailsToCloseOnTheWayOutIsKept() throws Exception {
    Exception echo = new CancellationException();
    assertThrows(CancellationException.class, Thunk.error(echo)::await);
    echo.addSuppressed(new InterruptedException());
    echo.addSuppressed(failure);
    assertThat(keptFromCancelledBody(new RuntimeException(echo))).containsExactly(failure);
  }

  private static List<Throwable> keptFromCancelledBody(Throwable thrown) throws Exception {
    Scripted<String> operation = new Scripted<>();
    Thunk<String> body =
        co(
            () -> {
              try {
                return await(operation.thunk());
              } catch (CancellationException expected) {
                throw Failures.<Exception>rethrow(thrown);
              }
            });
    Watched<String> run = Watched.run(body);
    operation.started();
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    return suppressed(run.error());
  }

  private static void awaitsHere(Thunk<?> thunk) throws Exception {
    thunk.await();
  }
}
