package dev.thunkify.internal.iteration;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SpinBudgetTest {
  private final SpinBudget budget = SpinBudget.forTurns();

  @BeforeEach
  void spinningNeedsTwoProcessors() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
  }

  /** Misses until the budget is spent. Gives the number of misses, and of the turns that rest. */
  private List<Integer> exhaust() {
    int misses = 0;
    do {
      budget.missed();
      misses++;
    } while (budget.allowsSpin());
    int rest = 1;
    while (!budget.allowsSpin()) {
      rest++;
    }
    return List.of(misses, rest);
  }

  private void hit(int times, long spent) {
    for (int i = 0; i < times; i++) {
      budget.hit(spent);
    }
  }

  @Test
  void eachVainTrialDoublesTheRestUpToALimit() {
    assertThat(exhaust()).containsExactly(2, 16).inOrder();
    assertThat(Stream.generate(() -> exhaust().get(1)).limit(9))
        .containsExactly(32, 64, 128, 256, 512, 1024, 2048, 4096, 4096)
        .inOrder();
  }

  @Test
  void aSpinEndsWithItsConditionOrGivesUp() {
    assertThat(budget.spinUntil(() -> true)).isTrue();
    assertThat(budget.spinUntil(() -> false)).isFalse();
  }

  @Test
  void aBufferDoesNotSpinForItsFirstWaits() {
    SpinBudget ofBuffer = SpinBudget.forBuffer();
    assertThat(Stream.generate(ofBuffer::allowsSpin).limit(16)).doesNotContain(true);
    assertThat(ofBuffer.allowsSpin()).isTrue();
    assertThat(ofBuffer.spinUntil(() -> true)).isTrue();
  }

  @Test
  void quickTurnsEarnBoundedCreditAndShortenTheRest() {
    exhaust();
    hit(1000, 0);
    assertThat(exhaust()).containsExactly(10, 16).inOrder();
  }

  @Test
  void turnsThatTakeLongerThanParkingSpendCreditEvenIfCaught() {
    hit(1000, 0);
    hit(10, 22_000);
    assertThat(exhaust().get(0)).isEqualTo(2);
  }
}
