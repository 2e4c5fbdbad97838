package dev.thunkify.internal.group;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunks#race} and {@link Thunks#any}, which differ in whether a failure can win. */
public final class Race<T extends @Nullable Object> extends AbstractThunk<T> {
  private final List<Thunk<? extends T>> members;
  private final boolean failureWins;

  public Race(List<Thunk<? extends T>> members, boolean failureWins) {
    this.members = members;
    this.failureWins = failureWins;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new RaceRun(scope, disposal);
  }

  private final class RaceRun extends Group<T, T> {
    // Guarded by this until every member has ended.
    private final List<Throwable> memberFailures = new ArrayList<>();
    private final List<Ending<?>> forkFailures = new ArrayList<>();
    private @Nullable Ending<T> winner;

    RaceRun(Scope scope, @Nullable Disposal disposal) {
      super(members, NO_LIMIT, scope, disposal);
    }

    @Override
    boolean record(int index, Ending<T> ending) {
      synchronized (this) {
        if (ending.error != null) {
          memberFailures.add(ending.error);
          if (ending.disposal != null) {
            forkFailures.add(ending);
          }
        }
        if (winner == null && (failureWins || ending.succeeded())) {
          winner = ending;
          return true;
        }
      }
      if (ending.succeeded()) {
        ending.discard();
      }
      return false;
    }

    @Override
    Ending<T> conclude(@Nullable Throwable whileCancelling, List<Throwable> earlier) {
      if (winner != null && winner.succeeded()) {
        if (failureWins) {
          List<Throwable> ofLosers = giveUpFailures();
          if (whileCancelling != null) {
            ofLosers.add(whileCancelling);
          }
          ofLosers.addAll(earlier);
          Suppression.report(ofLosers);
        }
        return winner; // A success of any makes up for all failures, before it and after it.
      }
      Throwable first =
          winner == null && isCancelled() ? null : Suppression.combine(memberFailures);
      if (first == null) {
        return Ending.<T>cancelled(whileCancelling).alongWith(giveUpFailures()).alongWith(earlier);
      }
      Ending<T> failure = Ending.failure(Suppression.suppress(first, whileCancelling));
      return failure.holding(forkFailures).alongWith(earlier);
    }

    /** Gives each fork's failure back to that fork, and returns the other members' failures. */
    private List<Throwable> giveUpFailures() {
      List<Throwable> unreceived = new ArrayList<>(memberFailures);
      for (Ending<?> ofFork : forkFailures) {
        unreceived.remove(ofFork.error);
        ofFork.discard();
      }
      return unreceived;
    }
  }

  @Override
  protected void describe(Description description) {
    description.add(failureWins ? "race" : "any", members);
  }
}
