package dev.thunkify.internal.step;

import static java.util.Objects.requireNonNull;

import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Launcher;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.SingleChildRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunks#using}. */
public final class Using<R extends @Nullable Object, T extends @Nullable Object>
    extends AbstractThunk<T> {
  private final Thunk<R> acquire;
  private final ThrowingFunction<? super R, ? extends Thunk<? extends T>> use;
  private final ThrowingFunction<? super R, ? extends Thunk<?>> release;

  public Using(
      Thunk<R> acquire,
      ThrowingFunction<? super R, ? extends Thunk<? extends T>> use,
      ThrowingFunction<? super R, ? extends Thunk<?>> release) {
    this.acquire = acquire;
    this.use = use;
    this.release = release;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new UsingRun(scope, disposal);
  }

  @Override
  protected void describe(Description description) {
    description.add("using", List.of(acquire));
  }

  /** Says whether cancelling the thunk before its start may keep it from giving a resource. */
  private static boolean canBeAvoided(Thunk<?> acquire) {
    return !(acquire instanceof Ending) && !isUncancellable(acquire);
  }

  private Thunk<T> usage(R resource) {
    return new DeferStep<T>(
        () -> apply(use, resource, "The use function given to using returned null"));
  }

  private Thunk<?> releasing(R resource) {
    return new Uncancellable<>(
        new DeferStep<Object>(
            () -> apply(release, resource, "The release function given to using returned null")));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The value comes from the acquire.
  private void releaseInBackground(@Nullable Object resource, Scope scope) {
    scope.cleanUp(() -> Launcher.detachIn(scope, releasing((R) resource)));
  }

  private <X> X apply(ThrowingFunction<? super R, ? extends X> function, R resource, String ifNull)
      throws Exception {
    try {
      return requireNonNull(function.apply(resource), ifNull);
    } catch (Throwable error) {
      throw Failures.<Exception>rethrow(error);
    }
  }

  /** Has three children, one after another: the acquire, the use and the release. */
  private final class UsingRun extends SingleChildRun<T> {
    private final Scope scope;
    private final @Nullable Disposal disposal;

    // One thread at a time works here. Watching a child and ending it publish these to the next.
    private @Nullable Ending<R> acquired;
    private @Nullable Ending<T> used;

    UsingRun(Scope scope, @Nullable Disposal disposal) {
      this.scope = scope;
      this.disposal = disposal;
    }

    @Override
    protected Next start(Driver driver) {
      Disposal ifLate = new Disposal(resource -> releaseInBackground(resource, scope));
      // A run that is cancelled from the outset should acquire nothing. The thunk is opened and
      // cancelled all the same, since it may wait for a stage that is already under way.
      boolean avoided = isCancelled() && canBeAvoided(acquire);
      return adopt(
          AbstractThunk.open(avoided ? acquire : new Uncancellable<>(acquire), scope, ifLate));
    }

    @Override
    public Next childEnded(Run<?> child, Driver driver) {
      Ending<?> ending = child.ending();
      if (acquired == null) {
        if (!ending.succeeded()) {
          return end(ending.as());
        }
        acquired = ending.as();
        return adopt(AbstractThunk.open(usage(acquired.value()), scope, disposal));
      }
      if (used == null) {
        used = ending.as();
        return adopt(AbstractThunk.open(releasing(acquired.value()), scope, null));
      }
      return end(afterRelease(used, ending));
    }

    private Ending<T> afterRelease(Ending<T> used, Ending<?> released) {
      if (released.error == null) {
        released.discard();
        return used;
      }
      if (used.error != null) {
        Suppression.suppress(used.error, released.error);
        return used;
      }
      used.discard();
      Ending<T> failed = released.as();
      return used.isCancelled() ? failed.cancel().alongWith(used.earlier()) : failed;
    }
  }
}
