package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Watched;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class ObserveTest {
  private final CompletableFuture<String> stage = new CompletableFuture<>();
  private final List<String> discarded = new ArrayList<>();
  private final Thunk<String> observed = Thunk.observe(stage).onDiscard(discarded::add);

  @Test
  void itGivesTheOutcomeOfTheStage() throws Exception {
    Watched<String> run = Watched.run(observed);
    stage.complete("value");
    assertThat(run.value()).isEqualTo("value");
    assertThat(discarded).isEmpty();
    assertThrows(
        NumberFormatException.class, Thunk.observe(stage.thenApply(Integer::parseInt))::await);
  }

  @Test
  void aTimeoutLeavesTheStageRunningAndItsValueIsDiscarded() {
    assertThrows(TimeoutException.class, observed.timeout(Duration.ZERO)::await);
    assertThat(stage.complete("late")).isTrue();
    assertThat(discarded).containsExactly("late");
  }

  @Test
  void soDoesARunThatIsCancelledFromTheOutset() {
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, observed::await);
    assertThat(stage.complete("late")).isTrue();
    assertThat(discarded).containsExactly("late");
  }

  @Test
  void itHasAName() {
    assertThat(Thunk.observe(stage).toString()).isEqualTo("observe(stage)");
  }
}
