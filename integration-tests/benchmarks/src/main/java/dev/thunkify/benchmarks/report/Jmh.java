package dev.thunkify.benchmarks.report;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Times the methods of a class of benchmarks, each in a JVM of its own. */
public record Jmh(Class<?> type, int warmUps, int iterations) implements Meter {
  private static final TimeValue ITERATION = TimeValue.milliseconds(500);

  private static final List<String> JVM_OPTIONS =
      List.of(
          // The JVM would choose its collector by the size of the machine.
          "-XX:+UseG1GC",
          // No page fault is measured. Huge pages, which only Linux has, shorten the start.
          "-Xms1g",
          "-Xmx1g",
          "-XX:+AlwaysPreTouch",
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseTransparentHugePages",
          // Libraries leave threads running.
          "-Djmh.shutdownTimeout=0");

  static Jmh of(Class<?> type) {
    return new Jmh(type, 3, 3);
  }

  /** A library has far more code to compile, and its threads compete with the compiler's. */
  static Jmh ofALibrary(Class<?> type) {
    return new Jmh(type, 30, 6);
  }

  @Override
  public List<Sample> measure(List<String> contestants, Path folder) throws RunnerException {
    List<Sample> samples = new ArrayList<>();
    for (String contestant : contestants) {
      RunResult run = run(contestant, folder.resolve("jmh.log"));
      List<String> times =
          run.getAggregatedResult().getIterationResults().stream()
              .map(each -> String.format(Locale.ROOT, "%.1f", each.getPrimaryResult().getScore()))
              .toList();
      String details =
          String.format(
              Locale.ROOT,
              "iterations %s, %.0f ns of CPU, %.0f B allocated",
              times,
              secondary(run, CpuTime.LABEL),
              secondary(run, "gc.alloc.rate.norm"));
      samples.add(new Sample(contestant, run.getPrimaryResult().getScore(), "ns", details));
    }
    return samples;
  }

  private RunResult run(String contestant, Path log) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + contestant) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(warmUps)
                .warmupTime(ITERATION)
                .measurementIterations(iterations)
                .measurementTime(ITERATION)
                .jvmArgsAppend(JVM_OPTIONS.toArray(String[]::new))
                .addProfiler(GCProfiler.class)
                .addProfiler(CpuTime.class)
                .shouldFailOnError(true)
                .output(log.toString())
                .build())
        .runSingle();
  }

  private static double secondary(RunResult run, String label) {
    return requireNonNull(run.getSecondaryResults().get(label)).getScore();
  }
}
