package dev.thunkify.service.grpc;

import dev.thunkify.ContextCarrier;
import io.grpc.Context;
import java.util.concurrent.Executor;

/** Lets every call that a request makes see that request's deadline, on whichever thread. */
public final class GrpcContextCarrier implements ContextCarrier {
  @Override
  public Executor capture() {
    return Context.current().fixedContextExecutor(Runnable::run);
  }
}
