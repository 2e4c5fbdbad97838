package dev.thunkify;

import static java.util.Objects.requireNonNull;

import dev.thunkify.internal.supervisor.Shutdown;
import dev.thunkify.internal.supervisor.SupervisedRuns;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * The owner of runs that outlive their caller, such as the requests of a server or its background
 * jobs. A run that fails disturbs no other, and {@link #shutdown} ends them all in good order. Any
 * threads may share a supervisor. It keeps nothing of a run that has ended.
 *
 * <pre>{@code
 * Supervisor jobs = Supervisor.create();
 * jobs.start(mail.send(receipt));
 * // When the application stops:
 * jobs.shutdown(Duration.ofSeconds(30)).await();
 * }</pre>
 */
public final class Supervisor {
  private final SupervisedRuns runs = new SupervisedRuns();

  private Supervisor() {}

  /**
   * Makes a supervisor with no runs.
   *
   * @return the supervisor
   */
  @CheckReturnValue
  public static Supervisor create() {
    return new Supervisor();
  }

  /**
   * Runs a thunk now, starting on this thread. A failure goes both to the future and to the
   * uncaught-exception handler, so the future may be ignored. To keep a failure from the handler,
   * {@linkplain Thunk#recover recover} inside the thunk.
   *
   * <p>Cancelling the future cancels the run. To wait for the run without that risk, use {@link
   * Thunk#observe}. If a shutdown cancels the run, the future is cancelled after the run's
   * clean-up.
   *
   * @param thunk the thunk to run once
   * @param <T> the type of the result
   * @return a future of the outcome. Once a shutdown has started, the thunk is not run, and the
   *     future has a {@link RejectedExecutionException}.
   */
  public <T extends @Nullable Object> CompletableFuture<T> start(Thunk<T> thunk) {
    return runs.start(requireNonNull(thunk, "thunk"));
  }

  /**
   * Makes a thunk that shuts this supervisor down. When that thunk starts, new runs are refused. It
   * waits for the running ones until the grace is over, cancels the rest, and ends when they have
   * cleaned up. Cancelling it ends the grace at once, but it still waits for the clean-up. It may
   * be run more than once.
   *
   * <p>Do not await it in one of this supervisor's own runs, which would wait for itself. For the
   * same reason, do not await it in a stage that depends on a future from {@link #start}. Such a
   * stage counts as part of its run, so that a reply is sent before the shutdown ends.
   *
   * @param grace how long the runs may go on; zero cancels them at once
   * @return the thunk
   * @throws IllegalArgumentException if {@code grace} is negative
   */
  @CheckReturnValue
  public Thunk<@Nullable Void> shutdown(Duration grace) {
    if (requireNonNull(grace, "grace").isNegative()) {
      throw new IllegalArgumentException("grace must be zero or more, not " + grace);
    }
    return new Shutdown(runs, grace);
  }

  /** Says how many runs have not ended, for a log. */
  @Override
  public String toString() {
    return "Supervisor(" + runs + ")";
  }
}
