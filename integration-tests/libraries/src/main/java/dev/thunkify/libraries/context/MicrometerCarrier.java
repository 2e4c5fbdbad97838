package dev.thunkify.libraries.context;

import dev.thunkify.ContextCarrier;
import io.micrometer.context.ContextRegistry;
import io.micrometer.context.ContextSnapshotFactory;
import io.micrometer.context.integration.Slf4jThreadLocalAccessor;
import java.util.concurrent.Executor;

/** Carries SLF4J's MDC, and every other thread-local that is registered with Micrometer. */
public final class MicrometerCarrier implements ContextCarrier {
  static {
    ContextRegistry.getInstance().registerThreadLocalAccessor(new Slf4jThreadLocalAccessor());
  }

  private final ContextSnapshotFactory snapshots =
      ContextSnapshotFactory.builder().clearMissing(true).build();

  @Override
  public Executor capture() {
    return snapshots.captureAll().wrapExecutor(Runnable::run);
  }
}
