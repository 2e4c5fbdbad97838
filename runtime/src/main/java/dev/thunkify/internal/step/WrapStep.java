package dev.thunkify.internal.step;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Ending;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@link dev.thunkify.wiring.Deep#wrapResult}: a map through which unreceived values pass as well,
 * since the wrapper stands for the same resource as the value.
 */
public final class WrapStep<S extends @Nullable Object, T extends @Nullable Object>
    extends Step<S, T> {
  private final Function<S, T> wrap;

  public WrapStep(Thunk<S> source, Function<S, T> wrap) {
    super(source);
    this.wrap = wrap;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The chain only meets values of the source.
  @Nullable Disposal disposalOfSource(@Nullable Disposal own, Scope scope) {
    return own == null
        ? null
        : new Disposal(
            value -> Ending.success(wrap.apply((S) value), own).discard(), List.of(), null);
  }

  @Override
  @Nullable Thunk<? extends T> follow(Ending<S> ending) {
    return ending.succeeded() ? Ending.success(wrap.apply(ending.value()), null) : null;
  }

  @Override
  protected void describe(Description description) {
    description.add("wrap()");
  }
}
