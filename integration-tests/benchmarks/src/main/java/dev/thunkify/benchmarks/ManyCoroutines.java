package dev.thunkify.benchmarks;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;

import dev.thunkify.Thunk;
import java.util.Collections;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One await among 1,000 coroutines of 50 awaits each, all completed by one other thread. */
@State(Scope.Thread)
@OperationsPerInvocation(ManyCoroutines.COROUTINES * ManyCoroutines.AWAITS)
public class ManyCoroutines {
  static final int COROUTINES = 1000;
  static final int AWAITS = 50;

  private final Source source = new Sources.Threaded();
  private final SourceThunks wrapped = SourceThunks.wrap(source);

  @Benchmark
  public int thunkify() throws Exception {
    Thunk<Integer> body =
        co(
            () -> {
              int sum = 0;
              for (int key = 0; key < AWAITS; key++) {
                sum += await(wrapped.get(key));
              }
              return sum;
            });
    return await(Collections.nCopies(COROUTINES, body)).stream().mapToInt(sum -> sum).sum();
  }

  @Benchmark
  public int completableFuture() {
    return Threads.sum(
        COROUTINES,
        () -> {
          int sum = 0;
          for (int key = 0; key < AWAITS; key++) {
            sum += Bridges.future(source, key).join();
          }
          return sum;
        });
  }

  @Benchmark
  public int kotlin() {
    return Coroutines.manyCoroutines(source, COROUTINES, AWAITS);
  }
}
