package example;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.fail;
import static org.mockito.BDDMockito.then;
import static org.mockito.BDDMockito.willReturn;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.time.Duration;

/** Drops thunks where real test libraries need it. None of this may be reported. */
final class LikeATest {
  void mocks(Main mock) {
    verify(mock).greet();
    verify(mock, never()).greet();
    inOrder(mock).verify(mock).greet();
    doReturn(Thunk.value("")).when(mock).greet();
    willReturn(Thunk.value("")).given(mock).greet();
    then(mock).should().greet();
    mockStatic(Thunks.class).verify(() -> Thunks.sleep(Duration.ZERO));
  }

  void failures(Main main) {
    assertThatThrownBy(main::greet);
    assertThatNullPointerException().isThrownBy(() -> Thunks.sleep(null));
    catchThrowable(() -> main.greet());
    try {
      main.greet();
      fail("It should have thrown");
    } catch (IllegalStateException expected) {
      // As it should.
    }
  }
}
