package dev.thunkify.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Map.entry;

import dev.thunkify.benchmarks.report.Jmh;
import dev.thunkify.benchmarks.report.Work;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.annotations.Benchmark;

class ContestantsTest {
  /** What each contestant gives. For a single generator, that is its second step. */
  private static final Map<Class<?>, Object> RESULTS =
      Map.ofEntries(
          entry(GrpcCalls.class, 1024 * "pong".length()),
          entry(OkHttpCalls.class, 1024 * "pong".length()),
          entry(AllWithLimit.class, answers(100_000).sum()),
          entry(EventLoop.class, answers(100_000).sum()),
          entry(ImmediateAwait.class, answers(1000).sum()),
          entry(ManyCoroutines.class, 1000 * answers(50).sum()),
          entry(AllMembers.class, answers(10_000).boxed().toList()),
          entry(TenSteps.class, 94),
          entry(UnfiredTimeout.class, 1),
          entry(GeneratorStep.class, 1),
          entry(BusyGenerators.class, 100 * 5 * 4950),
          entry(SlowGenerator.class, 1));

  private static IntStream answers(int count) {
    return IntStream.range(0, count).map(key -> key % 64);
  }

  static List<Work> works() {
    return Work.ALL.stream().filter(work -> work.meter() instanceof Jmh).toList();
  }

  @ParameterizedTest
  @MethodSource("works")
  void everyContestantIsInTheTableAndComputesTheSameResult(Work work) throws Exception {
    Class<?> type = ((Jmh) work.meter()).type();
    List<Method> methods =
        Stream.of(type.getMethods()).filter(m -> m.isAnnotationPresent(Benchmark.class)).toList();
    assertThat(methods.stream().map(Method::getName).toList())
        .containsExactlyElementsIn(work.contestants());

    Object state = type.getConstructor().newInstance();
    try {
      for (Method method : methods) {
        if (state instanceof GeneratorStep || state instanceof SlowGenerator) {
          method.invoke(state);
        }
        Object expected =
            method.getName().endsWith("Million")
                ? answers(1_000_000).boxed().toList()
                : RESULTS.get(type);
        assertWithMessage(method.toString()).that(method.invoke(state)).isEqualTo(expected);
      }
    } finally {
      if (state instanceof AutoCloseable resource) {
        resource.close();
      }
    }
  }
}
