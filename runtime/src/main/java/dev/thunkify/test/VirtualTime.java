package dev.thunkify.test;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.thread.VirtualClock;
import dev.thunkify.internal.time.OnVirtualClock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A clock for a test, on which timeouts and pauses take no real time.
 *
 * <pre>{@code
 * VirtualTime time = new VirtualTime();
 * Quote quote = time.await(quotes.get("a")); // three attempts of 2 s each pass in milliseconds
 * assertEquals(Duration.ofSeconds(6), time.elapsed());
 * }</pre>
 *
 * <p><b>What is on the clock.</b> The run that {@link #await} starts is, and so is every run that
 * its bodies, functions and operations start. The clock serves their {@code sleep}, {@code
 * timeout}, {@code retry}, {@code memoizeFor} and {@code Supervisor.shutdown}. Whatever is started
 * or opened elsewhere is on the real clock, and so is the body of a generator. Tests that have a
 * clock each can therefore run side by side.
 *
 * <p><b>When it moves.</b> The clock jumps to the next deadline when no body or function is running
 * and none is about to. Equal deadlines fire one at a time, in the order in which they were set.
 * Bodies that run at the same instant still run in parallel, and jitter is still random.
 *
 * <p><b>What counts as waiting.</b> A body waits only in {@code await}, {@code join}, a cursor or
 * {@code send}. If it blocks in any other way, or is queued in an executor, it counts as running.
 * An operation that has not called back counts as waiting. So a timeout around real I/O fires at
 * once: use fakes. The clock does not wait for your own threads, or for an interrupt that you send.
 */
public final class VirtualTime {
  private final VirtualClock clock = new VirtualClock();
  private final Duration patience;

  /** Makes a clock at zero, whose {@link #await} gives up after ten real seconds. */
  public VirtualTime() {
    this(Duration.ofSeconds(10));
  }

  /**
   * Makes a clock at zero with another limit, such as a long one for use under a debugger.
   *
   * @param patience the real time after which each {@link #await} gives up
   * @throws IllegalArgumentException if {@code patience} is zero or negative
   */
  public VirtualTime(Duration patience) {
    if (requireNonNull(patience, "patience").compareTo(Duration.ZERO) <= 0) {
      throw new IllegalArgumentException("patience must be more than zero, not " + patience);
    }
    this.patience = patience;
  }

  /**
   * Starts a thunk on this thread and this clock, and blocks until it has ended and all else on the
   * clock waits. The clock moves only during this call. Runs that are left over go on in the next
   * call, so {@code time.await(Thunks.sleep(d))} advances them.
   *
   * @param thunk the thunk to run
   * @param <T> the type of the result
   * @return the result
   * @throws AssertionError if the run hangs, in which case it is cancelled. That is when the
   *     patience is used up, or when there has been nothing to run and no deadline for one real
   *     second. The message says what the run was waiting for.
   * @throws IllegalStateException if another {@code await} on this clock has not returned
   * @throws Exception as {@link Thunk#await} does
   */
  public <T extends @Nullable Object> T await(Thunk<T> thunk) throws Exception {
    return new OnVirtualClock<>(requireNonNull(thunk, "thunk"), clock, patience).await();
  }

  /**
   * Reads the clock. Any thread may do so at any time.
   *
   * @return the virtual time since this clock was made
   */
  public Duration elapsed() {
    return Duration.ofNanos(clock.now());
  }

  @Override
  public String toString() {
    return "VirtualTime(" + Description.of(elapsed()) + ")";
  }
}
