package dev.thunkify.internal.time;

import dev.thunkify.Thunk;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Relay;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.Timer;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** {@link Thunk#timeout}. The timer cancels the source alone, never anything above it. */
public final class Timeout<T extends @Nullable Object> extends Plan<T> {
  private final Thunk<T> source;
  private final Duration limit;

  public Timeout(Thunk<T> source, Duration limit) {
    this.source = source;
    this.limit = limit;
  }

  @Override
  public Run<T> open(@Nullable Disposal discard) {
    return new Countdown(discard);
  }

  private final class Countdown extends Relay<T> implements Runnable {
    private final @Nullable Disposal discard;
    private final long nanos = Timer.nanos(limit);

    // Starting the timer and watching the child publish these two.
    private @Nullable Run<?> timed;
    private @Nullable Timer timer;

    private volatile boolean expired;

    Countdown(@Nullable Disposal discard) {
      this.discard = discard;
    }

    @Override
    public @Nullable Run<?> start() {
      Run<?> child = adopt(Plan.open(source, discard));
      timed = child;
      if (nanos > 0) {
        try {
          timer = Timer.start(nanos, this);
        } catch (Throwable noThread) {
          child.cancel();
          return end(Ending.failure(noThread));
        }
      }
      return child;
    }

    @Override
    public @Nullable Run<?> resume() {
      if (nanos == 0) {
        run();
      }
      return null;
    }

    /** The time is up. */
    @Override
    public void run() {
      if (timed != null && !timed.hasEnded()) {
        expired = true;
        timed.cancel();
      }
    }

    @Override
    public @Nullable Run<?> childEnded(Run<?> child) {
      Ending<?> result = child.result();
      if (timer != null) {
        timer.cancel();
      }
      if (!expired || isCancelled()) {
        return end(result.as());
      }
      String time = limit.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
      TimeoutException timeout = new TimeoutException("No outcome within " + time);
      return end(Ending.failure(Failures.suppress(timeout, result.cancel().error)));
    }
  }
}
