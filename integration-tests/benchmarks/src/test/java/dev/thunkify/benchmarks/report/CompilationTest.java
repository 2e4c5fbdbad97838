package dev.thunkify.benchmarks.report;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilationTest {
  @Test
  void bothContestantsMakeTheSameClasses(@TempDir Path folder) throws Exception {
    Compilation compilation = new Compilation(folder, 2, 3);
    List<String> classes = compilation.withProcessor();
    assertThat(classes).contains(Path.of("api", "Api1Thunks.class").toString());
    assertThat(compilation.withoutProcessor()).isEqualTo(classes);
  }

  @Test
  void thePluginsShareIsMeasuredWithinARealCompilation(@TempDir Path folder) throws Exception {
    Path sources = PluginCost.sources(folder, 2, 3);

    List<Meter.Sample> samples = PluginCost.measure(sources);

    assertThat(sources.resolve("Plain1.class").toFile().exists()).isTrue();
    assertThat(samples.get(1).cost()).isGreaterThan(0);
    assertThat(samples.get(0).cost()).isGreaterThan(samples.get(1).cost());
  }
}
