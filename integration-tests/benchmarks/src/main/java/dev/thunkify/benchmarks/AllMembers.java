package dev.thunkify.benchmarks;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One member of many that another thread completes, with the results collected in order. */
@State(Scope.Thread)
public class AllMembers {
  private static final int FEW = 10_000;
  private static final int MILLION = 1_000_000;

  private final Source source = new Sources.Threaded();
  private final SourceThunks wrapped = SourceThunks.wrap(source);

  @Benchmark
  @OperationsPerInvocation(FEW)
  public List<Integer> thunkify() throws Exception {
    return all(FEW);
  }

  @Benchmark
  @OperationsPerInvocation(FEW)
  public List<Integer> completableFuture() {
    return allOf(FEW);
  }

  @Benchmark
  @OperationsPerInvocation(MILLION)
  public List<Integer> thunkifyMillion() throws Exception {
    return all(MILLION);
  }

  @Benchmark
  @OperationsPerInvocation(MILLION)
  public List<Integer> completableFutureMillion() {
    return allOf(MILLION);
  }

  private List<Integer> all(int count) throws Exception {
    List<Thunk<Integer>> thunks = new ArrayList<>(count);
    for (int key = 0; key < count; key++) {
      thunks.add(wrapped.get(key));
    }
    return Thunks.all(thunks).await();
  }

  private List<Integer> allOf(int count) {
    List<CompletableFuture<Integer>> futures = new ArrayList<>(count);
    for (int key = 0; key < count; key++) {
      futures.add(Bridges.future(source, key));
    }
    CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0])).join();
    List<Integer> results = new ArrayList<>(count);
    for (CompletableFuture<Integer> future : futures) {
      results.add(future.join());
    }
    return results;
  }
}
