package dev.thunkify.libraries.context;

import dev.thunkify.ContextCarrier;
import io.opentelemetry.context.Context;
import java.util.concurrent.Executor;

/** Carries the current span and its baggage. */
public final class OpenTelemetryCarrier implements ContextCarrier {
  @Override
  public Executor capture() {
    return Context.current().wrap((Executor) Runnable::run);
  }
}
