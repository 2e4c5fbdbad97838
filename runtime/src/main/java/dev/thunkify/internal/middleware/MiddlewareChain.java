package dev.thunkify.internal.middleware;

import static java.util.Objects.requireNonNull;

import dev.thunkify.middleware.Middleware;
import dev.thunkify.middleware.Next;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** {@link Middleware#compose}. */
public final class MiddlewareChain<C extends @Nullable Object> implements Middleware<C> {
  private static final String TWICE = "twice. Downstream runs once per context";
  private static final String LATE = "after it had returned. Call it inside handle";

  private final List<Middleware<? super C>> layers;

  public MiddlewareChain(List<? extends Middleware<? super C>> layers) {
    this.layers = new ArrayList<>(requireNonNull(layers, "layers"));
    int missing = this.layers.indexOf(null);
    if (missing >= 0) {
      throw new NullPointerException("layers[" + missing + "]");
    }
  }

  @Override
  public void handle(C context, Next next) throws Exception {
    enter(0, context, requireNonNull(next, "next"));
  }

  private void enter(int index, C context, Next last) throws Exception {
    if (index == layers.size()) {
      last.proceed();
      return;
    }
    // Null for as long as the layer may proceed.
    AtomicReference<@Nullable String> refusal = new AtomicReference<>();
    Next next =
        () -> {
          String reason = refusal.compareAndExchange(null, TWICE);
          if (reason != null) {
            throw new IllegalStateException("layers[" + index + "] called proceed() " + reason);
          }
          enter(index + 1, context, last);
        };
    try {
      layers.get(index).handle(context, next);
    } finally {
      refusal.set(LATE);
    }
  }
}
