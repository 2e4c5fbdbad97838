package dev.thunkify.coverage.mina;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import org.apache.mina.core.future.ConnectFuture;
import org.apache.mina.core.future.IoFutureListener;

/** MINA's futures have no {@code get}, and each kind keeps its outcome in its own way. */
@Thunkify(of = ConnectFuture.class, cancel = "cancel")
final class MinaAdapters {
  private MinaAdapters() {}

  @Thunkify.Adapter(methods = "addListener")
  static IoFutureListener<ConnectFuture> connected(Callback<ConnectFuture> callback) {
    return future -> callback.done(future.getException(), future);
  }
}
