package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.thunkify.testing.Probes.daemon;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.thunkify.internal.thread.Timer;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class RandomTreeTest {
  /** Far above what any tree needs. JUnit's own guard against hangs does not cover jqwik. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Property(seed = "4", shrinking = ShrinkingMode.OFF)
  void thePromisesHoldInAnyNesting(
      @ForAll long shape, @ForAll long schedule, @ForAll @IntRange(max = 12) int cancelAfter) {
    assertTimeoutPreemptively(PATIENCE, () -> check(shape, schedule, cancelAfter));
  }

  private static void check(long shape, long schedule, int cancelAfter) throws Exception {
    Uncaught.listen();
    RandomTree tree = new RandomTree(new Random(shape ^ (31 * schedule)));
    AtomicInteger bodiesAtTheEnd = new AtomicInteger(-1);
    Watched<Object> run = new Watched<>();
    tree.thunk(4)
        .run(
            new Callback<>() {
              @Override
              public void done(Throwable error, Object value) {
                bodiesAtTheEnd.set(tree.runningBodies.get());
                RandomTree.receive(value);
                run.done(error, value);
              }

              @Override
              public void onCancel(Runnable action) {
                run.onCancel(action);
              }
            });
    Random random = new Random(schedule);
    for (int step = 0; step < cancelAfter; step++) {
      performOne(tree, random);
    }
    Thread canceller = daemon(run::cancel);
    while (run.calls() == 0 || !tree.pending.isEmpty()) {
      performOne(tree, random);
    }
    canceller.join();

    run.error();
    assertThat(bodiesAtTheEnd.get()).isEqualTo(0);
    for (RandomTree.Resource resource : tree.resources) {
      assertWithMessage("deliveries and discards").that(resource.owners.get()).isEqualTo(1);
    }
    for (RandomTree.Started operation : tree.operations) {
      assertWithMessage("cancellations")
          .that(operation.cancels.get())
          .isAnyOf(1, operation.answered ? 0 : 1);
    }
    assertThat(Timer.pendingCount()).isEqualTo(0);
    // A failure of a race's loser has nobody to go to. Anything else would be the runtime's own.
    for (Throwable error : Uncaught.drain()) {
      assertThat(error.getClass()).isAnyOf(IOException.class, TimeoutException.class);
    }
  }

  private static void performOne(RandomTree tree, Random random) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (tree.pending.isEmpty()) {
      Thread.yield();
    } else {
      tree.pending.remove(random.nextInt(tree.pending.size())).run();
    }
  }
}
