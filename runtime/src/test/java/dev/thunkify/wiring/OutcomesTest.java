package dev.thunkify.wiring;

import static com.google.common.truth.Truth.assertThat;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class OutcomesTest {
  @Test
  void optionalStatusThatIsEmptyOrZeroIsASuccess() {
    assertThat(Outcomes.isFailure(Optional.empty())).isFalse();
    assertThat(Outcomes.isFailure(Optional.of(0))).isFalse();
    assertThat(Outcomes.isFailure(OptionalInt.empty())).isFalse();
    assertThat(Outcomes.isFailure(OptionalLong.of(0))).isFalse();
  }

  @Test
  void optionalStatusWithAnyOtherValueIsAFailure() {
    assertThat(Outcomes.isFailure(Optional.of("ENOENT"))).isTrue();
    assertThat(Outcomes.isFailure(OptionalInt.of(-1))).isTrue();
    assertThat(Outcomes.isFailure(OptionalLong.of(7))).isTrue();
  }
}
