package dev.thunkify.internal.time;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.step.Step;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One attempt of {@link Thunk#retry}, which a failure replaces by the next. */
public final class Attempts<T extends @Nullable Object> extends Step<T, T> {
  private static final int MAX_EARLIER = 8;

  private final RetryRules policy;
  private final int attempt;
  private final List<Throwable> earlier;

  public Attempts(Thunk<T> source, RetryRules policy) {
    this(source, policy, 1, List.of());
  }

  private Attempts(Thunk<T> source, RetryRules policy, int attempt, List<Throwable> earlier) {
    super(source);
    this.policy = policy;
    this.attempt = attempt;
    this.earlier = earlier;
  }

  @Override
  public @Nullable Disposal discardOfSource(@Nullable Disposal own) {
    return own;
  }

  @Override
  public @Nullable Thunk<? extends T> follow(Ending<T> result) {
    Throwable error = result.error;
    if (error == null) {
      return null;
    }
    try {
      if (!policy.allowsAnother(attempt, error)) {
        return Ending.<T>failure(Failures.suppress(error, earlier));
      }
    } catch (Throwable fromFilter) {
      return Ending.<T>failure(Failures.suppress(fromFilter, including(error)));
    }
    Thunk<T> next = new Attempts<>(source, policy, attempt + 1, including(error));
    Duration pause = policy.pauseAfter(attempt);
    return pause.isZero() ? next : Thunks.sleep(pause).<T>flatMap(unused -> next);
  }

  /** Keeps the first failure, which often explains the rest, and the latest ones. */
  private List<Throwable> including(Throwable error) {
    List<Throwable> errors = new ArrayList<>(earlier);
    if (errors.size() == MAX_EARLIER) {
      errors.remove(1);
    }
    errors.add(error);
    return errors;
  }
}
