package dev.thunkify.benchmarks.report;

import dev.thunkify.benchmarks.AllMembers;
import dev.thunkify.benchmarks.AllWithLimit;
import dev.thunkify.benchmarks.BusyGenerators;
import dev.thunkify.benchmarks.EventLoop;
import dev.thunkify.benchmarks.GeneratorStep;
import dev.thunkify.benchmarks.GrpcCalls;
import dev.thunkify.benchmarks.ImmediateAwait;
import dev.thunkify.benchmarks.ManyCoroutines;
import dev.thunkify.benchmarks.OkHttpCalls;
import dev.thunkify.benchmarks.SlowGenerator;
import dev.thunkify.benchmarks.TenSteps;
import dev.thunkify.benchmarks.UnfiredTimeout;
import java.util.List;
import java.util.stream.Stream;

/** A kind of work: how it is measured, and which of its contestants are compared. */
public record Work(String name, Meter meter, List<Ratio> ratios) {
  /** A row of the table. */
  public record Ratio(String contestant, String peer) {}

  private static final String FUTURE = "completableFuture";
  private static final Ratio[] OF_CALLS = {
    new Ratio("all", "callbacks"), new Ratio("coroutines", "futures")
  };

  /** What runs unless other work is named. One run of it all takes about five minutes. */
  static final List<Work> USUAL =
      List.of(
          of(Jmh.ofALibrary(GrpcCalls.class), OF_CALLS),
          of(Jmh.ofALibrary(OkHttpCalls.class), OF_CALLS),
          of(
              Jmh.of(AllWithLimit.class),
              against("reactorOffThread"),
              against("reactorOneWorker"),
              against("reactorPlain")),
          of(
              Jmh.of(EventLoop.class),
              against("arrayBlockingQueue"),
              against("reactor"),
              against("mutiny"),
              against("kotlin")),
          of(Jmh.of(GeneratorStep.class), against("synchronousQueue"), against("queuesInLockStep")),
          of(Jmh.of(ImmediateAwait.class), against(FUTURE)),
          of(Jmh.of(TenSteps.class), against(FUTURE)),
          of(Jmh.of(UnfiredTimeout.class), against(FUTURE)),
          of(Jmh.of(ManyCoroutines.class), against(FUTURE), against("kotlin")),
          of(
              Jmh.of(AllMembers.class),
              against(FUTURE),
              new Ratio("thunkifyMillion", "thunkify"),
              new Ratio("thunkifyMillion", "completableFutureMillion")));

  private static final List<Work> ON_REQUEST =
      List.of(
          of(Jmh.of(BusyGenerators.class), against("parking")),
          of(Jmh.of(SlowGenerator.class), against("parking")),
          new Work("SuspendedHeap", SuspendedHeap::measure, List.of(against("parking"))),
          new Work("Compiling", Compilation::measure, List.of(against("javacAlone"))),
          new Work(
              "PluginCost",
              PluginCost::measure,
              List.of(new Ratio("withPlugin", "withoutPlugin"))));

  public static final List<Work> ALL = Stream.concat(USUAL.stream(), ON_REQUEST.stream()).toList();

  private static Work of(Jmh meter, Ratio... ratios) {
    return new Work(meter.type().getSimpleName(), meter, List.of(ratios));
  }

  private static Ratio against(String peer) {
    return new Ratio("thunkify", peer);
  }

  public List<String> contestants() {
    return ratios.stream().flatMap(r -> Stream.of(r.contestant(), r.peer())).distinct().toList();
  }
}
