package dev.thunkify.libraries.reactive;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import dev.thunkify.libraries.Loops;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

class ReactorTest {
  @Test
  void aPublisherThatDeliversInsideRequestGivesEverything() throws Exception {
    Flux<Integer> flux = Flux.range(0, 100_000);

    Events<Integer> numbers = PublisherThunks.wrap(flux).subscribe();

    assertThat(numbers.buffer(1, Overflow.FAIL).toList().await())
        .isEqualTo(IntStream.range(0, 100_000).boxed().toList());
  }

  @Test
  void aPublisherThatDeliversInsideRequestWorksOnTheConsumersThread() {
    Flux<Thread> threads = Flux.range(0, 10).map(number -> Thread.currentThread());

    try (var cursor = PublisherThunks.wrap(threads).subscribe().buffer(2, Overflow.FAIL).open()) {
      assertThat(cursor.stream().distinct().toList()).containsExactly(Thread.currentThread());
    }
  }

  @Test
  void aFailureComesAfterTheItemsBeforeIt() {
    IOException failure = new IOException();
    Flux<Integer> flux = Flux.just(1, 2, 3).concatWith(Flux.error(failure));

    for (Events<Integer> events :
        List.of(PublisherThunks.wrap(flux).subscribe(), FluxThunks.wrap(flux).subscribe())) {
      assertThat(Loops.failsAfter(events, List.of(1, 2, 3), IOException.class))
          .isSameInstanceAs(failure);
    }
  }

  @Test
  void leavingCancelsAPublisherThatWasAskedForNoMoreThanFits() throws Exception {
    AtomicLong made = new AtomicLong();
    CountDownLatch cancelled = new CountDownLatch(1);
    Flux<Long> endless =
        Flux.<Long>generate(sink -> sink.next(made.getAndIncrement()))
            .doOnCancel(cancelled::countDown);

    assertThat(PublisherThunks.wrap(endless).subscribe().buffer(16, Overflow.FAIL).first().await())
        .isEqualTo(0);

    cancelled.await();
    assertThat(made.get()).isAtMost(17);
  }

  @Test
  void functionsSideBySideHearTheEnd() throws Exception {
    assertThat(FluxThunks.wrap(Flux.just(1, 2)).subscribe().toList().await())
        .containsExactly(1, 2)
        .inOrder();
  }

  @Test
  void leavingDisposesOfWhatTheFunctionsReturned() throws Exception {
    Sinks.Many<Integer> sink = Sinks.many().multicast().directBestEffort();
    try (Cursor<Integer> cursor = FluxThunks.wrap(sink.asFlux()).subscribe().open()) {
      sink.tryEmitNext(1).orThrow();
      assertThat(cursor.take()).isEqualTo(1);
    }

    assertThat(sink.currentSubscriberCount()).isEqualTo(0);
  }

  @Test
  void functionsSideBySideAskForEverythingAndSoCanOverflow() {
    var all = FluxThunks.wrap(Flux.range(0, 100)).subscribe().buffer(16, Overflow.FAIL).toList();

    assertThat(assertThrows(RuntimeException.class, all::await))
        .hasMessageThat()
        .contains("buffer");
  }
}
