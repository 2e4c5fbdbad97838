package dev.thunkify.testing;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.Thunk;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Lets a timeout expire at a known point, with no race against a clock. */
public final class Expired {
  private Expired() {}

  /** Gives the timeout of a thunk, once that has started the pending operation it is given. */
  public static Throwable around(Function<Thunk<Object>, Thunk<?>> thunk) throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    return once(started, thunk.apply(Thunk.create("Store.get", callback -> started.countDown())));
  }

  /** A timeout of zero expires when its thunk's start returns, so that is made to wait. */
  public static Throwable once(CountDownLatch ready, Thunk<?> thunk) throws Exception {
    Thunk<Object> waiting =
        Thunk.create(
            callback -> {
              thunk.<Object>map(value -> value).run(callback);
              ready.await();
            });
    Throwable error = Watched.run(waiting.timeout(Duration.ZERO)).error();
    assertThat(error).isInstanceOf(TimeoutException.class);
    return error;
  }
}
