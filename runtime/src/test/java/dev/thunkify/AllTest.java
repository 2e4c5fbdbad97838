package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.isCollected;
import static dev.thunkify.testing.Probes.suppressed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class AllTest {
  private final Scripted<String> operation = new Scripted<>();
  private final List<Thunk<String>> four = Collections.nCopies(4, operation.thunk());
  private final IOException failure = new IOException("disk");

  @Test
  void allStartAtOnceAndTheResultsAreInInputOrder() throws Exception {
    Watched<List<String>> run = Watched.run(Thunks.all(four.subList(0, 3)));
    Callback<String> a = operation.started();
    Callback<String> b = operation.started();
    operation.started().succeed("c");
    a.succeed("a");
    assertThat(run.calls()).isEqualTo(0);
    b.succeed(null);
    assertThat(run.value()).containsExactly("a", null, "c").inOrder();
    assertThrows(UnsupportedOperationException.class, () -> run.value().set(0, "x"));
  }

  @Test
  void theMembersAreCopiedAtTheCall() throws Exception {
    List<Thunk<Integer>> members = new ArrayList<>(List.of(Thunk.value(1)));
    Thunk<List<Integer>> all = Thunks.all(members);
    members.clear();
    assertThat(all.await()).containsExactly(1);
  }

  @Test
  void aFailureCancelsTheRest() throws Exception {
    Watched<List<String>> run = Watched.run(Thunks.all(four));
    operation.started().succeed("a");
    operation.started().fail(failure);
    assertThat(run.error()).isSameInstanceAs(failure);
    assertThat(suppressed(failure)).isEmpty();
    assertThat(operation.cancels()).isEqualTo(2);
  }

  @Test
  void otherFailuresAreSuppressedOnTheFirst() throws Exception {
    Exception second = new Exception("second");
    Exception notCausedByAll = new CancellationException();
    List<Thunk<String>> members =
        List.of(
            Thunk.error(failure),
            operation.thunk(),
            Thunk.error(second),
            Thunk.error(notCausedByAll),
            operation.thunk());
    assertThat(Watched.run(Thunks.all(members)).error()).isSameInstanceAs(failure);
    assertThat(suppressed(failure)).containsExactly(second, notCausedByAll);
    assertThat(operation.cancels()).isEqualTo(2);
  }

  @Test
  void aMemberThatReportsCancellationByItselfFailsTheGroup() throws Exception {
    Exception byLibrary = new CancellationException();
    assertThat(Watched.run(Thunks.all(List.of(Thunk.error(byLibrary)))).error())
        .isSameInstanceAs(byLibrary);
  }

  @Test
  void aFailedGroupWaitsForItsCoroutinesAndKeepsTheirFailures() throws Exception {
    Scripted<String> failing = new Scripted<>();
    Scripted<String> cleanUp = new Scripted<>();
    Callable<String> body =
        () -> {
          try {
            return await(operation.thunk());
          } finally {
            await(cleanUp.thunk().uncancellable());
          }
        };
    Watched<List<String>> run = Watched.run(Thunks.all(List.of(co(body), failing.thunk())));
    operation.started();
    failing.started().fail(failure);
    Callback<String> cleaning = cleanUp.started();
    assertThat(run.calls()).isEqualTo(0);
    Exception closing = new Exception("close");
    cleaning.fail(closing);
    assertThat(suppressed(run.error())).containsExactly(closing);
  }

  @Test
  void cancellationReachesEveryRunningMember() throws Exception {
    Watched<List<String>> run = Watched.run(Thunks.all(four));
    operation.started().succeed("a");
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(operation.cancels()).isEqualTo(3);
  }

  @Test
  void aLimitHoldsMembersBackUntilOthersEnd() throws Exception {
    Watched<List<String>> run = Watched.run(Thunks.all(four, 2));
    assertThat(operation.starts()).isEqualTo(2);
    Callback<String> a = operation.started();
    operation.started().succeed("b");
    assertThat(operation.starts()).isEqualTo(3);
    operation.started().succeed("c");
    operation.started().succeed("d");
    a.succeed("a");
    assertThat(run.value()).containsExactly("a", "b", "c", "d").inOrder();
  }

  @Test
  void withALimitNoMemberStartsAfterAFailure() throws Exception {
    Watched<List<String>> run = Watched.run(Thunks.all(four, 2));
    operation.started().fail(failure);
    assertThat(run.error()).isSameInstanceAs(failure);
    assertThat(List.of(operation.starts(), operation.cancels())).containsExactly(2, 1).inOrder();
  }

  @Test
  void withALimitNoMemberStartsAfterACancellation() throws Exception {
    Watched<List<String>> run = Watched.run(Thunks.all(four, 2));
    run.cancel();
    assertThat(run.error()).isInstanceOf(CancellationException.class);
    assertThat(List.of(operation.starts(), operation.cancels())).containsExactly(2, 2);
  }

  @Test
  void aLimitMustBePositive() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> Thunks.all(four, 0)))
        .hasMessageThat()
        .isEqualTo("limit must be at least 1, not 0");
    assertThrows(IllegalArgumentException.class, () -> Thunks.settle(four, -1));
  }

  @Test
  void settleGivesEveryOutcome() throws Exception {
    Watched<List<Outcome<String>>> run = Watched.run(Thunks.settle(four.subList(0, 2)));
    operation.started().fail(failure);
    operation.started().succeed("b");
    Outcome<String> failed = run.value().get(0);
    Outcome<String> succeeded = run.value().get(1);
    assertThat(List.of(failed.succeeded(), succeeded.succeeded()))
        .containsExactly(false, true)
        .inOrder();
    assertThat(assertThrows(IOException.class, failed::get)).isSameInstanceAs(failure);
    assertThat(failure.getSuppressed()).hasLength(1);
    assertThat(succeeded.get()).isEqualTo("b");
  }

  @Test
  void settleWithALimitGoesOnAfterAFailure() throws Exception {
    Watched<List<Outcome<String>>> run = Watched.run(Thunks.settle(four.subList(0, 2), 1));
    assertThat(operation.starts()).isEqualTo(1);
    operation.started().fail(failure);
    operation.started().succeed("b");
    assertThat(run.value())
        .containsExactly(new Outcome.Failure<>(failure), new Outcome.Success<>("b"))
        .inOrder();
  }

  @Test
  void aChainThatStartsAfterAnImmediateFailureIsCancelled() throws Exception {
    Thunk<String> chain = operation.thunk().map(String::trim);
    Watched<?> run = Watched.run(Thunks.all(List.of(Thunk.error(failure), chain)));
    assertThat(operation.cancels()).isEqualTo(1);
    assertThat(run.error()).isSameInstanceAs(failure);
  }

  @Test
  void aCancellationWhileMembersStartStopsTheRest() {
    Watched<List<String>> run = new Watched<>();
    Thunks.all(List.of(Thunk.create(callback -> run.cancel()), operation.thunk())).run(run);
    assertThat(operation.starts()).isEqualTo(0);
    assertThat(run.calls()).isEqualTo(1);
  }

  @Test
  void aMemberThatHasEndedLeavesOnlyItsValue() throws Exception {
    Scripted<Object> large = new Scripted<>();
    Watched<?> run =
        Watched.run(Thunks.all(List.of(large.thunk().map(value -> "small"), operation.thunk())));
    Object value = new Object();
    WeakReference<Object> reference = new WeakReference<>(value);
    large.started().succeed(value);
    value = null;
    assertThat(isCollected(reference)).isTrue();
    run.cancel();
  }

  @Test
  void groupsOfNothingAreEmpty() throws Exception {
    assertThat(Thunks.all(List.of(), 3).await()).isEmpty();
    assertThat(Thunks.settle(List.of()).map(List::size).await()).isEqualTo(0);
  }
}
