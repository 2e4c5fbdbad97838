package dev.thunkify.internal.step;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Relay;
import dev.thunkify.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The one run of a whole chain of stages, and of the chains that they return. It keeps the waiting
 * stages on a stack of its own and drops each before following it, so a recursive {@code flatMap}
 * needs constant stack and heap.
 */
public final class Sequence<T extends @Nullable Object> extends Relay<T> {
  private static final class Frame {
    final Step<?, ?> stage;
    final @Nullable Disposal discard;
    final @Nullable Frame outer;

    Frame(Step<?, ?> stage, @Nullable Disposal discard, @Nullable Frame outer) {
      this.stage = stage;
      this.discard = discard;
      this.outer = outer;
    }
  }

  // One thread at a time works here. Watching a child and ending it publish these to the next.
  private final @Nullable Disposal discard;
  private @Nullable Thunk<?> first;
  private @Nullable Frame waiting;

  public Sequence(Step<?, T> first, @Nullable Disposal discard) {
    this.first = first;
    this.discard = discard;
  }

  @Override
  public Run<?> start() {
    Thunk<?> thunk = requireNonNull(first);
    first = null;
    return enter(thunk, discard);
  }

  private Run<?> enter(Thunk<?> thunk, @Nullable Disposal discard) {
    Frame frame = waiting;
    while (thunk instanceof Step<?, ?> stage) {
      frame = new Frame(stage, discard, frame);
      discard = stage.discardOfSource(discard);
      thunk = stage.source;
    }
    waiting = frame;
    return adopt(Plan.open(thunk, discard));
  }

  @Override
  public @Nullable Run<?> childEnded(Run<?> child) {
    Ending<?> result = child.result();
    for (Frame frame = waiting; frame != null && !isCancelled(); frame = frame.outer) {
      Thunk<?> next;
      try {
        next = frame.stage.follow(result.as());
      } catch (Throwable error) {
        next = Ending.failure(error);
      }
      if (next instanceof Ending<?> known) {
        result = known.within(frame.discard);
      } else if (next != null) {
        waiting = frame.outer;
        return enter(next, frame.discard);
      }
    }
    waiting = null;
    return end(result.as());
  }
}
