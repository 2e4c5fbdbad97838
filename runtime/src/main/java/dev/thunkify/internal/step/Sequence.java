package dev.thunkify.internal.step;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.CancellationErrors;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.SingleChildRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The run of a chain of steps, such as {@code source.map(f).flatMap(g)}. Its child is the source,
 * and the steps wait on a stack. When a step returns another chain, that chain's steps go on the
 * same stack. Each step is removed before it is applied, so a recursive {@code flatMap} needs
 * constant stack and heap.
 */
final class Sequence<T extends @Nullable Object> extends SingleChildRun<T> {
  private record Frame(Step<?, ?> step, @Nullable Disposal disposal, @Nullable Frame outer) {}

  private final Scope scope;
  private final @Nullable Disposal disposal;

  // One thread at a time works here. Watching a child and ending it publish these to the next.
  private @Nullable Thunk<?> first;
  private @Nullable Frame waiting;

  Sequence(Step<?, T> first, Scope scope, @Nullable Disposal disposal) {
    this.first = first;
    this.scope = scope;
    this.disposal = disposal;
  }

  @Override
  protected Next start(Driver driver) {
    Thunk<?> thunk = requireNonNull(first);
    first = null;
    return enter(thunk, disposal, null);
  }

  private Next enter(Thunk<?> thunk, @Nullable Disposal disposal, @Nullable Frame frame) {
    while (thunk instanceof Step<?, ?> step) {
      frame = new Frame(step, disposal, frame);
      disposal = step.disposalOfSource(disposal, scope);
      thunk = step.source;
    }
    waiting = frame;
    return adopt(AbstractThunk.open(thunk, scope, disposal));
  }

  @Override
  public Next childEnded(Run<?> child, Driver driver) {
    Ending<?> ending = child.ending();
    for (Frame frame = waiting; frame != null && !isCancelled(); frame = frame.outer) {
      Thunk<?> next = follow(frame.step, ending, driver);
      if (next instanceof Ending<?> known) {
        ending = known.within(frame.disposal);
      } else if (next != null) {
        return enter(next, frame.disposal, frame.outer);
      }
    }
    waiting = null;
    return end(ending.as());
  }

  private @Nullable Thunk<?> follow(Step<?, ?> step, Ending<?> ending, Driver driver) {
    if (driver.callsDirectly(scope)) {
      return apply(step, ending, driver);
    }
    try {
      return driver.<@Nullable Thunk<?>>call(this, scope, () -> apply(step, ending, driver));
    } catch (Throwable notCalled) {
      if (isCancelled()) {
        return null;
      }
      ending.discard();
      return Ending.failure(Suppression.suppress(notCalled, ending.error));
    }
  }

  private @Nullable Thunk<?> apply(Step<?, ?> step, Ending<?> ending, Driver driver) {
    try {
      return step.follow(ending.as());
    } catch (Throwable error) {
      if (error == ending.error) {
        return Ending.failure(error);
      }
      driver.keepInterrupt(error);
      if (!isCancelled()) {
        return Ending.failure(error);
      }
      List<Throwable> genuine = ending.error == null ? List.of() : List.of(ending.error);
      return Ending.cancelled(CancellationErrors.remove(error, genuine, List.of(), true))
          .alongWith(genuine);
    }
  }

  @Override
  protected void summarize(PendingSummary summary) {
    Run<?> child = child();
    if (child != null && child.hasEnded() && child.parent == null) {
      summary.count("a function given to map, flatMap, recover or defer", 1);
    }
    summary.visit(child);
  }
}
