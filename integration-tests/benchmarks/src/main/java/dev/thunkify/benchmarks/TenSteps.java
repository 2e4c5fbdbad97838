package dev.thunkify.benchmarks;

import dev.thunkify.Thunk;
import java.util.concurrent.CompletableFuture;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Builds five map and five flatMap steps on an operation, starts it, and then completes it. */
@State(Scope.Thread)
public class TenSteps {
  private static final int PAIRS = 5;

  private final Sources.Held source = new Sources.Held();
  private final SourceThunks wrapped = SourceThunks.wrap(source);
  private final Sink sink = new Sink();

  @Benchmark
  public int thunkify() {
    Thunk<Integer> chain = wrapped.get(1);
    for (int i = 0; i < PAIRS; i++) {
      chain = chain.map(value -> value + 1).flatMap(value -> Thunk.value(2 * value));
    }
    chain.run(sink);
    return complete();
  }

  @Benchmark
  public int completableFuture() {
    CompletableFuture<Integer> chain = Bridges.future(source, 1);
    for (int i = 0; i < PAIRS; i++) {
      chain =
          chain
              .thenApply(value -> value + 1)
              .thenCompose(value -> CompletableFuture.completedFuture(2 * value));
    }
    source.release();
    return chain.join();
  }

  private int complete() {
    source.release();
    return sink.take();
  }
}
