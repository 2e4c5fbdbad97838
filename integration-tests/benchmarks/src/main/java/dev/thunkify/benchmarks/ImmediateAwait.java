package dev.thunkify.benchmarks;

import static dev.thunkify.Co.await;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One await of an operation whose callback fires at once. */
@State(Scope.Thread)
@OperationsPerInvocation(ImmediateAwait.COUNT)
public class ImmediateAwait {
  static final int COUNT = 1000;

  private final Source source = new Sources.Immediate();
  private final SourceThunks wrapped = SourceThunks.wrap(source);

  @Benchmark
  public int thunkify() throws Exception {
    int sum = 0;
    for (int key = 0; key < COUNT; key++) {
      sum += await(wrapped.get(key));
    }
    return sum;
  }

  @Benchmark
  public int completableFuture() {
    int sum = 0;
    for (int key = 0; key < COUNT; key++) {
      sum += Bridges.future(source, key).join();
    }
    return sum;
  }
}
