package dev.thunkify.internal.group;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunks#race} and {@link Thunks#any}, which differ in whether a failure can win. */
public final class Race<T extends @Nullable Object> extends Plan<T> {
  private final List<Thunk<? extends T>> members;
  private final boolean failureWins;

  public Race(List<Thunk<? extends T>> members, boolean failureWins) {
    this.members = members;
    this.failureWins = failureWins;
  }

  @Override
  public Run<T> open(@Nullable Disposal discard) {
    return new Contest(discard);
  }

  private final class Contest extends Group<T, T> {
    // Guarded by this until every member has ended.
    private final List<Throwable> memberFailures = new ArrayList<>();
    private final List<Ending<?>> forkFailures = new ArrayList<>();
    private @Nullable Ending<T> winner;

    Contest(@Nullable Disposal discard) {
      super(members, NO_LIMIT, discard);
    }

    @Override
    public boolean record(int index, Ending<T> result) {
      synchronized (this) {
        if (result.error != null) {
          memberFailures.add(result.error);
          if (result.discard != null) {
            forkFailures.add(result);
          }
        }
        if (winner == null && (failureWins || result.succeeded())) {
          winner = result;
          return true;
        }
      }
      if (result.succeeded()) {
        result.discard();
      }
      return false;
    }

    @Override
    public Ending<T> conclude(@Nullable Throwable whileCancelling) {
      if (winner != null && winner.succeeded()) {
        // Any passes over a failure that comes before the success, and so over one just after it.
        if (failureWins) {
          forkFailures.forEach(Ending::discard);
          if (whileCancelling != null) {
            Failures.report(whileCancelling);
          }
        }
        return winner;
      }
      // The failures that any has passed over count only if no member is left.
      Throwable first = winner == null && isCancelled() ? null : Failures.combine(memberFailures);
      if (first == null) {
        forkFailures.forEach(Ending::discard);
        return Ending.cancelled(whileCancelling);
      }
      return Ending.<T>failure(Failures.suppress(first, whileCancelling)).holding(forkFailures);
    }
  }
}
