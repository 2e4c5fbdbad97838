package dev.thunkify.benchmarks;

import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One step of a body that works for longer than anyone should spin. */
@State(Scope.Thread)
public class SlowGenerator {
  private static final long WORK = 20_000;

  private final IntSupplier generator = Counters.generator(WORK);
  private final IntSupplier parking = new Counters.Parking(WORK);

  @Benchmark
  public int thunkify() {
    return generator.getAsInt();
  }

  @Benchmark
  public int parking() {
    return parking.getAsInt();
  }
}
