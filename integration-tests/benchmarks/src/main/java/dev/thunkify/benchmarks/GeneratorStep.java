package dev.thunkify.benchmarks;

import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One step of a generator that does no work. */
@State(Scope.Thread)
public class GeneratorStep {
  private final IntSupplier generator = Counters.generator(0);
  private final IntSupplier oneQueue = Counters.synchronousQueue(false);
  private final IntSupplier twoQueues = Counters.synchronousQueue(true);

  @Benchmark
  public int thunkify() {
    return generator.getAsInt();
  }

  @Benchmark
  public int synchronousQueue() {
    return oneQueue.getAsInt();
  }

  @Benchmark
  public int queuesInLockStep() {
    return twoQueues.getAsInt();
  }
}
