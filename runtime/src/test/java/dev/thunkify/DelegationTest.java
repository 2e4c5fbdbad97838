package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.suppressed;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** A thunk that an operation runs with its own callback. */
class DelegationTest {
  private final List<String> trail = new CopyOnWriteArrayList<>();
  private final Scripted<String> inner = new Scripted<>();
  private final Scripted<String> outer = new Scripted<>();

  private Watched<String> runBeside(Thunk<String> thunk) {
    return Watched.run(
        Thunk.<String>create(
            callback -> {
              outer.start(callback);
              thunk.run(callback);
            }));
  }

  @Test
  void itIsCancelledWhenTheCallIsCompletedAnotherWay() throws Exception {
    Watched<String> run = runBeside(inner.thunk().onDiscard(trail::add));
    outer.started().succeed("direct");
    assertThat(run.value()).isEqualTo("direct");
    assertThat(inner.cancels()).isEqualTo(1);
    assertThat(outer.cancels()).isEqualTo(0);
    inner.started().succeed("late");
    assertThat(trail).containsExactly("late");
  }

  @Test
  void theCallEndsOnlyAfterItsBodyAndKeepsThatFailure() throws Exception {
    Scripted<String> cleanUp = new Scripted<>();
    Watched<String> run =
        runBeside(
            co(
                () -> {
                  try {
                    return await(inner.thunk());
                  } finally {
                    await(cleanUp.thunk().uncancellable());
                  }
                }));
    inner.started();
    IOException direct = new IOException("direct");
    outer.started().fail(direct);
    Callback<String> closing = cleanUp.started();
    assertThat(run.calls()).isEqualTo(0);
    IOException onTheWayOut = new IOException("on the way out");
    closing.fail(onTheWayOut);
    assertThat(run.error()).isSameInstanceAs(direct);
    assertThat(suppressed(direct)).containsExactly(onTheWayOut);
  }

  @Test
  void theFirstOfTwoCancelsTheOther() throws Exception {
    Watched<String> run =
        Watched.run(
            Thunk.<String>create(
                callback -> {
                  outer.thunk().run(callback);
                  inner.thunk().run(callback);
                }));
    inner.started().succeed("second");
    assertThat(run.value()).isEqualTo("second");
    assertThat(outer.cancels()).isEqualTo(1);
  }

  @Test
  void aThrowAfterTheDelegationCancelsItToo() throws Exception {
    IOException failure = new IOException();
    Thunk<String> thunk =
        Thunk.create(
            callback -> {
              inner.thunk().run(callback);
              throw failure;
            });
    assertThat(Watched.run(thunk).error()).isSameInstanceAs(failure);
    assertThat(inner.cancels()).isEqualTo(1);
  }

  @Test
  void itNeverStartsOnceTheCallIsOver() throws Exception {
    Thunk<String> thunk =
        Thunk.create(
            callback -> {
              callback.succeed("cached");
              inner.thunk().run(callback);
            });
    assertThat(thunk.await()).isEqualTo("cached");
    assertThat(inner.starts()).isEqualTo(0);
  }

  @Test
  void aSerialQueueOfImmediateWorkOverflowsNothing() throws Exception {
    Queue<Runnable> turns = new ArrayDeque<>();
    Thunk<Integer> task =
        Thunk.<Integer>create(callback -> turns.add(() -> Thunk.value(1).run(callback)))
            .map(
                value -> {
                  Optional.ofNullable(turns.poll()).ifPresent(Runnable::run);
                  return value;
                });
    Watched<List<Integer>> run = Watched.run(Thunks.all(Collections.nCopies(20_000, task)));
    turns.remove().run();
    assertThat(run.value()).hasSize(20_000);
  }
}
