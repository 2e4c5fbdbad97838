package dev.thunkify.internal.thread;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeadlineHeapTest {
  private static final class Idle extends Job {
    Idle(long due) {
      super(ElasticPool.SLEEPS, Clock.REAL);
      this.due = due;
    }

    @Override
    protected void perform() {}

    @Override
    protected boolean mayRepeat() {
      return false;
    }

    @Override
    protected void delayed() {}
  }

  /** {@code System.nanoTime} may start anywhere, so the second origin makes the times overflow. */
  @ParameterizedTest
  @ValueSource(longs = {0, Long.MAX_VALUE - 500})
  void itAgreesWithAListAsItGrowsAndShrinks(long origin) {
    Random random = new Random(1);
    DeadlineHeap heap = new DeadlineHeap();
    List<Job> model = new ArrayList<>();
    for (int step = 0; step < 12_000; step++) {
      boolean growing = step % 4000 < 2000;
      if (model.isEmpty() || random.nextInt(4) < (growing ? 3 : 1)) {
        Job job = new Idle(origin + random.nextInt(1000));
        model.add(job);
        heap.add(job);
      } else {
        Job job = random.nextBoolean() ? heap.earliest() : model.get(random.nextInt(model.size()));
        model.remove(job);
        heap.remove(job);
        heap.remove(job);
      }
      assertThat(heap.size()).isEqualTo(model.size());
      assertThat(Optional.ofNullable(heap.earliest()).map(job -> job.due - origin))
          .isEqualTo(model.stream().map(job -> job.due - origin).min(Long::compare));
    }
  }
}
