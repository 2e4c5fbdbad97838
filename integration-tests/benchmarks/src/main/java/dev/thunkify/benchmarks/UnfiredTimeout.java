package dev.thunkify.benchmarks;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Starts an operation under a timeout, and completes it in time. */
@State(Scope.Thread)
public class UnfiredTimeout {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private final Sources.Held source = new Sources.Held();
  private final SourceThunks wrapped = SourceThunks.wrap(source);
  private final Sink sink = new Sink();

  @Benchmark
  public int thunkify() {
    wrapped.get(1).timeout(LIMIT).run(sink);
    return complete();
  }

  @Benchmark
  public int completableFuture() {
    CompletableFuture<Integer> timed =
        Bridges.future(source, 1).orTimeout(LIMIT.toMillis(), TimeUnit.MILLISECONDS);
    source.release();
    return timed.join();
  }

  private int complete() {
    source.release();
    return sink.take();
  }
}
