package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.suppressed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class RaceTest {
  private final Scripted<String> operation = new Scripted<>();
  private final List<Thunk<String>> three = Collections.nCopies(3, operation.thunk());
  private final IOException failure = new IOException("disk");
  private final Exception other = new Exception("other");

  @Test
  void theFirstSuccessWinsARaceAndCancelsTheRest() throws Exception {
    Watched<String> run = Watched.run(Thunks.race(three));
    operation.started();
    operation.started().succeed("second");
    assertThat(run.value()).isEqualTo("second");
    assertThat(operation.cancels()).isEqualTo(2);
  }

  @Test
  void soDoesTheFirstFailure() throws Exception {
    Watched<String> run = Watched.run(Thunks.race(three));
    operation.started().fail(failure);
    assertThat(run.error()).isSameInstanceAs(failure);
    assertThat(operation.cancels()).isEqualTo(2);
  }

  @Test
  void amongImmediateOutcomesInputOrderDecides() throws Exception {
    assertThat(Thunks.race(List.of(Thunk.value(1), Thunk.error(other), Thunk.value(2))).await())
        .isEqualTo(1);
    assertThat(Uncaught.drain()).containsExactly(other);
    Watched.run(Thunks.race(List.of(Thunk.error(failure), Thunk.error(other)))).error();
    assertThat(suppressed(failure)).containsExactly(other);
  }

  @Test
  void anyPassesOverFailures() throws Exception {
    Watched<String> run = Watched.run(Thunks.any(three));
    operation.started().fail(failure);
    assertThat(operation.cancels()).isEqualTo(0);
    operation.started().succeed("second");
    assertThat(run.value()).isEqualTo("second");
    assertThat(operation.cancels()).isEqualTo(1);
  }

  @Test
  void whenAllFailAnyThrowsTheFirstWithTheOthersSuppressed() throws Exception {
    Watched<String> run = Watched.run(Thunks.any(three.subList(0, 2)));
    Callback<String> first = operation.started();
    operation.started().fail(failure);
    first.fail(other);
    assertThat(run.error()).isSameInstanceAs(failure);
    assertThat(suppressed(failure)).containsExactly(other);
  }

  @Test
  void aCancelledAnyShowsTheFailuresThatItPassedOver() throws Exception {
    Watched<String> run = Watched.run(Thunks.any(three));
    operation.started().fail(failure);
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(suppressed(run.error())).containsExactly(failure);
    assertThat(operation.cancels()).isEqualTo(2);
  }

  @Test
  void aLoserThatFailsOnItsWayOutIsReportedByRaceAndPassedOverByAny() throws Exception {
    Scripted<String> winner = new Scripted<>();
    Thunk<String> loser =
        co(
            () -> {
              try {
                return await(operation.thunk());
              } catch (CancellationException e) {
                throw failure;
              }
            });
    Watched<String> run = Watched.run(Thunks.race(List.of(loser, winner.thunk())));
    operation.started();
    winner.started().succeed("won");
    assertThat(run.value()).isEqualTo("won");
    assertThat(Uncaught.drain()).containsExactly(failure);

    Watched<String> hedged = Watched.run(Thunks.any(List.of(loser, winner.thunk())));
    operation.started();
    winner.started().succeed("won");
    assertThat(hedged.value()).isEqualTo("won");
    assertThat(Uncaught.drain()).isEmpty();
  }

  @Test
  void aContestOfNothingFailsAtOnce() {
    assertThat(assertThrows(NoSuchElementException.class, Thunks.race(List.of())::await))
        .hasMessageThat()
        .isEqualTo("race needs at least one thunk");
    assertThrows(NoSuchElementException.class, Thunks.any(List.of())::await);
  }
}
