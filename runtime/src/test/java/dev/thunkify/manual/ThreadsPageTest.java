package dev.thunkify.manual;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.blockUntilInterrupted;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.testing.Library;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** The code of docs/threads.md. */
class ThreadsPageTest {
  private final List<String> trail = new CopyOnWriteArrayList<>();

  static <T> Thunk<T> on(Executor loop, Thunk<T> thunk) {
    return Thunk.create(callback -> loop.execute(() -> thunk.run(callback)));
  }

  @Test
  void aCoroutineLetsATimeoutBoundAStartThatBlocks() {
    Thunk<String> send = Thunk.create(callback -> blockUntilInterrupted());
    Duration limit = Duration.ofMillis(20);

    Thunk<String> bounded = co(() -> await(send)).timeout(limit);

    assertThrows(TimeoutException.class, bounded::await);
  }

  @Test
  void everyAttemptAndMemberStartsOnTheOneThread() throws Exception {
    Thunk<String> failsEveryOtherTime =
        Thunk.create(
            callback -> {
              trail.add(Thread.currentThread().getName());
              callback.done(trail.size() % 2 == 1 ? new IOException() : null, "done");
            });

    try (Library loop = new Library()) {
      Thunk<String> member = on(loop, failsEveryOtherTime).retry(Retry.attempts(2));
      Thunks.all(Collections.nCopies(3, member), 1).await();
    }

    assertThat(trail).isEqualTo(Collections.nCopies(6, Library.THREAD));
  }

  @Test
  void cancellationReachesTheInnerThunkOrKeepsItFromStarting() throws Exception {
    Queue<Runnable> loop = new ArrayDeque<>();
    Thunk<String> pending =
        Thunk.create(
            callback -> {
              trail.add("started");
              callback.onCancel(() -> trail.add("cancelled"));
            });

    Watched<String> early = Watched.run(on(loop::add, pending));
    early.cancel();
    loop.remove().run();
    assertThat(early.error()).isInstanceOf(CancellationException.class);
    assertThat(trail).isEmpty();

    Watched<String> late = Watched.run(on(loop::add, pending));
    loop.remove().run();
    late.cancel();
    assertThat(trail).containsExactly("started", "cancelled").inOrder();
  }
}
