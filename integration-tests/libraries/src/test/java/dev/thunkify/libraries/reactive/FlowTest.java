package dev.thunkify.libraries.reactive;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.SubmissionPublisher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowTest {
  private final SubmissionPublisher<Integer> publisher =
      new SubmissionPublisher<>(Runnable::run, 4);
  private final Events<Integer> events = FlowThunks.wrap(publisher).subscribe();

  @Test
  void aProducerOnAnotherThreadIsHeldBackAndNothingIsLost() throws Exception {
    List<Integer> numbers = IntStream.range(0, 1000).boxed().toList();
    try (Cursor<Integer> cursor = events.buffer(2, Overflow.FAIL).open()) {
      var producing =
          co(() -> {
                numbers.forEach(publisher::submit);
                publisher.close();
              })
              .start();

      assertThat(cursor.stream().toList()).isEqualTo(numbers);
      await(producing);
    }
  }

  @Test
  void aFailureComesAfterTheItemsThatWereDelivered() throws Exception {
    IOException failure = new IOException();
    try (Cursor<Integer> cursor = events.open()) {
      publisher.submit(1);
      publisher.submit(2);
      publisher.closeExceptionally(failure);

      assertThat(List.of(cursor.take(), cursor.take())).containsExactly(1, 2).inOrder();
      assertThat(assertThrows(IOException.class, cursor::take)).isSameInstanceAs(failure);
    }
  }

  @Test
  void aFailureOvertakesWhatThePublisherStillHolds() throws Exception {
    try (Cursor<Integer> cursor = events.buffer(1, Overflow.FAIL).open()) {
      publisher.submit(1);
      publisher.submit(2);
      publisher.closeExceptionally(new IOException());

      assertThat(cursor.take()).isEqualTo(1);
      assertThrows(IOException.class, cursor::take);
    }
  }

  @Test
  void leavingCancelsTheSubscription() throws Exception {
    try (Cursor<Integer> cursor = events.open()) {
      publisher.submit(1);
      assertThat(cursor.take()).isEqualTo(1);
      assertThat(publisher.getNumberOfSubscribers()).isEqualTo(1);
    }

    assertThat(publisher.getNumberOfSubscribers()).isEqualTo(0);
  }

  @Test
  void anItemThatIsSubmittedBeforeTheCursorIsOpenIsMissed() throws Exception {
    publisher.submit(1);

    try (Cursor<Integer> cursor = events.open()) {
      publisher.submit(2);

      assertThat(cursor.take()).isEqualTo(2);
    }
  }
}
