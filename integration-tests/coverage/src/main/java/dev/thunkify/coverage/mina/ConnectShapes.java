package dev.thunkify.coverage.mina;

import dev.thunkify.Thunkify;
import org.apache.mina.core.future.ConnectFuture;
import org.apache.mina.core.future.IoFutureListener;

/** MINA's futures have no {@code get}, and each kind keeps its outcome in its own way. */
@Thunkify(of = ConnectFuture.class, cancel = "cancel")
@Thunkify.Shape(
    of = IoFutureListener.class,
    success = "operationComplete",
    error = "getException",
    methods = "addListener")
final class ConnectShapes {
  private ConnectShapes() {}
}
