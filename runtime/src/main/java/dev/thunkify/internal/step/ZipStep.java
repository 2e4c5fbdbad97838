package dev.thunkify.internal.step;

import dev.thunkify.ThrowingFunction;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Ending;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Thunks#zip}: an {@code all}, and then a function of its values. */
public final class ZipStep<T extends @Nullable Object> extends Step<List<@Nullable Object>, T> {
  private final List<? extends Thunk<?>> members;
  private final ThrowingFunction<List<@Nullable Object>, ? extends T> function;

  public ZipStep(
      List<? extends Thunk<?>> members,
      ThrowingFunction<List<@Nullable Object>, ? extends T> function) {
    super(Thunks.<@Nullable Object>all(members));
    this.members = members;
    this.function = function;
  }

  @Override
  @Nullable Thunk<? extends T> follow(Ending<List<@Nullable Object>> ending) throws Throwable {
    if (!ending.succeeded()) {
      return null;
    }
    T value = function.apply(ending.value());
    // As with map, a function that returns one of its arguments has not taken that one over.
    return Ending.<T>success(value, null)
        .holding(ending.disposal == null ? List.of() : ending.disposal.partsThatAre(value));
  }

  @Override
  protected @Nullable Thunk<?> source() {
    return null;
  }

  @Override
  protected void describe(Description description) {
    description.add("zip", members);
  }
}
