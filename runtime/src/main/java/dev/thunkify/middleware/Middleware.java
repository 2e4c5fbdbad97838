package dev.thunkify.middleware;

import dev.thunkify.CheckReturnValue;
import dev.thunkify.Co;
import dev.thunkify.Thunk;
import dev.thunkify.internal.middleware.MiddlewareChain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One layer in a chain of handlers. A layer does some work, calls {@link Next#proceed} to run the
 * layers after it, and goes on when they have returned.
 *
 * <pre>{@code
 * Middleware<Request> timing =
 *     (request, next) -> {
 *       long start = System.nanoTime();
 *       next.proceed();
 *       log(request, System.nanoTime() - start);
 *     };
 * }</pre>
 *
 * @param <C> the type of the context that all layers share
 */
@FunctionalInterface
public interface Middleware<C extends @Nullable Object> {
  /**
   * Handles one context. If this method does not call {@code next}, the later layers do not run.
   *
   * @param context what the layers work on
   * @param next may be called once, before this method returns
   * @throws Exception if the layer fails; the previous layer's {@code proceed} throws it
   */
  void handle(C context, Next next) throws Exception;

  /**
   * Combines layers into one. The result keeps no state, so any number of threads may use it at
   * once.
   *
   * @param layers the layers, outermost first; the list is copied
   * @param <C> the type of the context
   * @return a layer that calls its own {@code next} when the last of these proceeds
   */
  @CheckReturnValue
  static <C extends @Nullable Object> Middleware<C> compose(
      List<? extends Middleware<? super C>> layers) {
    return new MiddlewareChain<C>(layers);
  }

  /**
   * Makes a thunk that handles the context in a new {@linkplain Co coroutine} on each run. This is
   * the last layer there, so its {@code next} does nothing.
   *
   * @param context what the layers work on
   * @return the thunk
   */
  @CheckReturnValue
  default Thunk<@Nullable Void> run(C context) {
    Middleware<C> guarded = new MiddlewareChain<C>(List.of(this));
    return Co.co(() -> guarded.handle(context, () -> {}));
  }
}
