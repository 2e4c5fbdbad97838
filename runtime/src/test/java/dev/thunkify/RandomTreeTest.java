package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.thunkify.testing.Probes.daemon;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.thunkify.internal.thread.Timer;
import dev.thunkify.testing.Library;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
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
    try (Library library = new Library()) {
      assertTimeoutPreemptively(
          PATIENCE, () -> check(new RandomOperations(library), shape, schedule, cancelAfter));
    }
  }

  private static void check(RandomOperations operations, long shape, long schedule, int cancelAfter)
      throws Exception {
    Uncaught.listen();
    RandomTree tree = new RandomTree(new Random(shape ^ (31 * schedule)), operations);
    AtomicInteger bodiesAtTheEnd = new AtomicInteger(-1);
    Watched<Object> run = new Watched<>();
    tree.thunk(4)
        .run(
            new Callback<>() {
              @Override
              public void done(Throwable error, Object value) {
                bodiesAtTheEnd.set(tree.runningBodies.get());
                RandomOperations.receive(value);
                tree.failures.receive(error);
                run.done(error, value);
              }

              @Override
              public void onCancel(Runnable action) {
                run.onCancel(action);
              }
            });
    Random random = new Random(schedule);
    for (int step = 0; step < cancelAfter; step++) {
      operations.performOne(random);
    }
    Thread canceller = daemon(run::cancel);
    while (run.calls() == 0 || canceller.isAlive() || !operations.isQuiet()) {
      operations.performOne(random);
    }
    // A worker may only now be entering a start that was cancelled, so the books are copied first.
    List<RandomOperations.Resource> resources = List.copyOf(operations.resources);
    List<RandomOperations.Started> starts = List.copyOf(operations.starts);
    // An uncancellable part of a shared run may outlast the tree, and its outcome is then given up.
    List<Throwable> uncaught = new ArrayList<>();
    long deadline = System.nanoTime() + PATIENCE.toNanos() / 4;
    BooleanSupplier allAccountedFor =
        () -> {
          for (Throwable error : Uncaught.drain()) {
            uncaught.add(error);
            tree.failures.receive(error);
          }
          return tree.failures.lost().isEmpty()
              && resources.stream().allMatch(resource -> resource.owners.get() > 0)
              && starts.stream().allMatch(start -> start.answered || start.cancels.get() > 0)
              && tree.heldLimiters().isEmpty()
              && Timer.pendingCount() == 0;
        };
    while (!operations.isQuiet()
        || (!allAccountedFor.getAsBoolean() && System.nanoTime() - deadline < 0)) {
      operations.performOne(random);
    }

    run.error();
    assertThat(bodiesAtTheEnd.get()).isEqualTo(0);
    assertEachIsSettledOnce(resources, starts);
    assertWithMessage("lost failures").that(tree.failures.lost()).isEmpty();
    assertThat(tree.trespassers).isEmpty();
    assertThat(tree.heldLimiters()).isEmpty();
    assertThat(Timer.pendingCount()).isEqualTo(0);
    // A failure of a race's loser has nobody to go to. Anything else would be the runtime's own.
    for (Throwable error : uncaught) {
      assertThat(error.getClass())
          .isAnyOf(IOException.class, TimeoutException.class, InterruptedException.class);
    }
  }

  private static void assertEachIsSettledOnce(
      List<RandomOperations.Resource> resources, List<RandomOperations.Started> starts) {
    for (RandomOperations.Resource resource : resources) {
      assertWithMessage("deliveries and discards").that(resource.owners.get()).isEqualTo(1);
    }
    for (RandomOperations.Started operation : starts) {
      assertWithMessage("cancellations")
          .that(operation.cancels.get())
          .isAnyOf(1, operation.answered ? 0 : 1);
    }
  }
}
