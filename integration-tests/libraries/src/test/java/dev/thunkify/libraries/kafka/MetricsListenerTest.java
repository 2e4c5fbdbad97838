package dev.thunkify.libraries.kafka;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.common.metrics.KafkaMetric;
import org.apache.kafka.common.metrics.Measurable;
import org.apache.kafka.common.metrics.Metrics;
import org.apache.kafka.common.metrics.MetricsReporter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Kafka's {@code Metrics} loops over a plain list of reporters while it holds its lock. A reporter
 * that is removed inside that loop makes it skip the next reporter, or throw.
 */
class MetricsListenerTest {
  private record Reporter(Consumer<String> added) implements MetricsReporter {
    @Override
    public void metricChange(KafkaMetric metric) {
      added.accept(metric.metricName().name());
    }

    @Override
    public void init(List<KafkaMetric> existing) {}

    @Override
    public void metricRemoval(KafkaMetric metric) {}

    @Override
    public void configure(Map<String, ?> configuration) {}

    @Override
    public void close() {}
  }

  private final Metrics metrics = new Metrics();
  private final Events<String> added =
      Events.create(
          emitter -> {
            Reporter reporter = new Reporter(emitter::emit);
            metrics.addReporter(reporter);
            emitter.onClose(() -> metrics.removeReporter(reporter));
          });

  @AfterEach
  void close() {
    metrics.close();
  }

  private void add(String name) {
    Measurable zero = (config, now) -> 0;
    metrics.addMetric(metrics.metricName(name, "test"), zero);
  }

  @Test
  void everyUseOfFirstHearsTheSameEvent() throws Exception {
    List<CompletableFuture<String>> uses =
        List.of(added.first().start(), added.first().start(), added.first().start());

    add("a");

    for (CompletableFuture<String> use : uses) {
      assertThat(use.get()).isEqualTo("a");
    }
    assertThat(metrics.reporters()).isEmpty();
  }

  @Test
  void closeReleasesAThreadThatBlocksUnderTheLockAndReturnsOnceTheReporterIsGone()
      throws Exception {
    Thread library = new Thread(() -> List.of("a", "b", "c", "d").forEach(this::add));
    try (Cursor<String> names = added.buffer(1, Overflow.BLOCK).open()) {
      library.start();
      assertThat(names.take()).isEqualTo("a");
    }
    assertThat(metrics.reporters()).isEmpty();
    library.join();
  }
}
