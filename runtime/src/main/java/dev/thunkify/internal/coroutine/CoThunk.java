package dev.thunkify.internal.coroutine;

import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Run;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** {@link dev.thunkify.Co#co}. */
public final class CoThunk<T extends @Nullable Object> extends AbstractThunk<T> {
  /** Null for a new thread each time. */
  final @Nullable Executor executor;

  final Callable<? extends T> code;

  /** The lambda that the user wrote, which {@code code} may only wrap. */
  private final Object written;

  public CoThunk(@Nullable Executor executor, Callable<? extends T> code, Object written) {
    this.executor = executor;
    this.code = code;
    this.written = written;
  }

  @Override
  protected Run<T> open(Scope scope, @Nullable Disposal disposal) {
    return new Coroutine<>(this, scope, disposal);
  }

  @Override
  protected void describe(Description description) {
    description.add("co(in " + Description.placeOf(written) + ")");
  }
}
