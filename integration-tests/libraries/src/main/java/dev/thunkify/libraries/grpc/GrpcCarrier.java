package dev.thunkify.libraries.grpc;

import dev.thunkify.ContextCarrier;
import io.grpc.Context;
import java.util.concurrent.Executor;

/** Takes the deadline and the cancellation of an incoming call along to the calls that it makes. */
public final class GrpcCarrier implements ContextCarrier {
  @Override
  public Executor capture() {
    return Context.current().fixedContextExecutor(Runnable::run);
  }
}
