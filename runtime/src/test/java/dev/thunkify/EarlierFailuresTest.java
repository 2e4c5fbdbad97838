package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.suppressed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A combinator that is cancelled while it has failures in hand loses none of them. */
class EarlierFailuresTest {
  /** The combinators that go on after a failure. */
  enum Holder {
    RETRY,
    ANY,
    SETTLE;

    Thunk<Object> of(List<Thunk<Object>> members) {
      Iterator<Thunk<Object>> attempts = members.iterator();
      return switch (this) {
        case RETRY -> Thunk.<Object>defer(attempts::next).retry(Retry.attempts(members.size()));
        case ANY -> Thunks.any(members);
        case SETTLE -> Thunks.settle(members, 1).map(outcomes -> outcomes);
      };
    }
  }

  private final IOException first = new IOException("503");

  /** A cancellation could explain this type, but did not cause this failure. */
  private final IOException second = new InterruptedIOException("timeout");

  private final Scripted<Object> pending = new Scripted<>();

  private Thunk<Object> failsTwiceAndHangs(Holder holder) {
    return holder.of(List.of(Thunk.error(first), Thunk.error(second), pending.thunk()));
  }

  @ParameterizedTest
  @EnumSource
  void aTimeoutShowsThem(Holder holder) {
    Thunk<Object> limited = failsTwiceAndHangs(holder).timeout(Duration.ZERO);
    assertThat(suppressed(assertThrows(TimeoutException.class, limited::await)))
        .containsExactly(first, second)
        .inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void aCancellationShowsThemThroughAnyOtherCombinator(Holder holder) throws Exception {
    List<UnaryOperator<Thunk<Object>>> wrappers =
        List.of(
            inner -> inner.map(value -> value).recover(error -> "recovered"),
            inner -> inner.timeout(Duration.ofDays(1)),
            inner -> inner.retry(Retry.attempts(2)),
            inner -> inner.memoize(),
            inner -> callback -> inner.run(callback),
            inner -> Thunks.all(List.of(inner)).map(values -> values),
            inner -> Thunks.race(List.of(inner)),
            inner -> co(() -> await(inner)),
            inner -> co(() -> await(fork(inner))));
    for (UnaryOperator<Thunk<Object>> wrapper : wrappers) {
      Watched<Object> run = Watched.run(wrapper.apply(failsTwiceAndHangs(holder)));
      pending.started();
      run.cancel();
      assertThat(run.error()).isInstanceOf(CancellationException.class);
      assertThat(suppressed(run.error())).containsExactly(first, second).inOrder();
    }
  }

  @ParameterizedTest
  @EnumSource
  void theFailureOfAnotherMemberShowsThem(Holder holder) throws Exception {
    IOException other = new IOException("other");
    Watched<?> run =
        Watched.run(Thunks.all(List.of(failsTwiceAndHangs(holder), Thunk.error(other))));
    assertThat(run.error()).isSameInstanceAs(other);
    assertThat(suppressed(other)).containsExactly(first, second).inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void withNoFailureToShowThemTheyAreReportedAndSpoilNoSuccess(Holder holder) throws Exception {
    List<UnaryOperator<Thunk<Object>>> successes =
        List.of(
            loser -> Thunks.race(List.of(loser, Thunk.value("done"))),
            background ->
                co(
                    () -> {
                      fork(background);
                      return "done";
                    }));
    for (UnaryOperator<Thunk<Object>> success : successes) {
      assertThat(success.apply(failsTwiceAndHangs(holder)).await()).isEqualTo("done");
      assertThat(Uncaught.drain()).containsExactly(first);
      assertThat(suppressed(first)).containsExactly(second);
    }
  }

  @Test
  void aRetryThatIsCancelledDuringItsPauseShowsThem() {
    Duration day = Duration.ofDays(1);
    Thunk<Object> limited =
        Thunk.error(first).retry(Retry.attempts(2).backoff(day, day)).timeout(Duration.ZERO);
    assertThat(suppressed(assertThrows(TimeoutException.class, limited::await)))
        .containsExactly(first);
  }

  @Test
  void aCancelledFutureReportsThem() {
    failsTwiceAndHangs(Holder.RETRY).start().cancel(true);
    assertThat(Uncaught.drain()).containsExactly(first);
  }

  @Test
  void anInterruptedAwaitShowsThem() {
    Thunk<Object> interrupting = Thunk.create(callback -> Thread.currentThread().interrupt());
    Thunk<Object> retried = Holder.RETRY.of(List.of(Thunk.error(first), interrupting));
    assertThat(suppressed(assertThrows(InterruptedException.class, retried::await)))
        .containsExactly(first);
  }

  @Test
  void aFailureThatTakesNoSuppressedOnesHasThemReported() throws Exception {
    Exception closed = new Exception("closed", null, false, false) {};
    Thunk<Object> retried = Holder.RETRY.of(List.of(Thunk.error(first), Thunk.error(closed)));
    assertThat(Watched.run(retried).error()).isSameInstanceAs(closed);
    assertThat(Uncaught.drain()).containsExactly(first);
  }
}
