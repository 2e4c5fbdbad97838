package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code -Drandom.apis=1000} tries more APIs, and {@code -Drandom.seed} others. */
class RandomApisTest {
  @ParameterizedTest
  @EnumSource
  void everyFormCompilesAndGivesItsMethodsOutcome(Compiler compiler) throws Exception {
    long first = Long.getLong("random.seed", 1);
    List<RandomApi> apis =
        IntStream.range(0, Integer.getInteger("random.apis", 40))
            .mapToObj(i -> new RandomApi(first + i))
            .toList();

    Built built =
        Build.of(apis.stream().flatMap(api -> api.sources().stream()).toList())
            .run(compiler)
            .succeeded();

    assertThat(
            built.warnings().stream().filter(said -> said.file().endsWith("Thunks.java")).toList())
        .isEmpty();
    for (RandomApi api : apis) {
      assertWithMessage(api.className())
          .that(built.load(api.className()).getMethod("results").invoke(null))
          .isEqualTo(api.expected());
    }
  }
}
