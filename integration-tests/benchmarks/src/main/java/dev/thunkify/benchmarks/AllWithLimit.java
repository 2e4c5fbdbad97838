package dev.thunkify.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

/** One of 100,000 operations that another thread completes, with 64 of them in flight. */
@State(Scope.Thread)
@OperationsPerInvocation(AllWithLimit.COUNT)
public class AllWithLimit {
  static final int COUNT = 100_000;
  private static final int LIMIT = 64;

  private final Source source = new Sources.Threaded();
  private final SourceThunks wrapped = SourceThunks.wrap(source);

  @Benchmark
  public int thunkify() throws Exception {
    List<Thunk<Integer>> thunks = new ArrayList<>(COUNT);
    for (int key = 0; key < COUNT; key++) {
      thunks.add(wrapped.get(key));
    }
    return sum(Thunks.all(thunks, LIMIT).await());
  }

  /** Starts the next operation on the completing thread. */
  @Benchmark
  public int reactorPlain() {
    return collect(Flux.range(0, COUNT).flatMap(key -> Bridges.mono(source, key), LIMIT));
  }

  /** Starts each operation as a task of its own, on a thread that may block. */
  @Benchmark
  public int reactorOffThread() {
    return collect(
        Flux.range(0, COUNT)
            .flatMap(
                key -> Bridges.mono(source, key).subscribeOn(Schedulers.boundedElastic()), LIMIT));
  }

  /** Starts them all on one such thread, which takes the requests for more. */
  @Benchmark
  public int reactorOneWorker() {
    return collect(
        Flux.range(0, COUNT)
            .subscribeOn(Schedulers.boundedElastic())
            .flatMap(key -> Bridges.mono(source, key), LIMIT));
  }

  private static int collect(Flux<Integer> results) {
    return sum(requireNonNull(results.collectList().block()));
  }

  private static int sum(List<Integer> results) {
    return results.stream().mapToInt(result -> result).sum();
  }
}
