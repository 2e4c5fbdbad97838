package dev.thunkify.service.grpc;

import dev.thunkify.Thunk;
import io.grpc.Context;
import io.grpc.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The deadline of the request that is being served. It is kept as a plain value, outside the
 * request's own context. In that context gRPC would cancel every outgoing call when the request
 * ends, even one that makes or releases a hold.
 */
public final class RequestDeadline {
  private static final Context.Key<Deadline> KEY = Context.key("request deadline");

  private RequestDeadline() {}

  /** Gives null if the caller has set none. */
  public static @Nullable Deadline get() {
    return KEY.get();
  }

  static <T> Thunk<T> keptFor(Thunk<T> work) {
    Context detached = Context.current().fork().withValue(KEY, Context.current().getDeadline());
    return callback -> detached.run(() -> work.run(callback));
  }
}
