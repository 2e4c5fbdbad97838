package dev.thunkify.libraries.reactive;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import reactor.adapter.JdkFlowAdapter;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

/** Merges two endless fluxes, which emit on Reactor's own threads. */
class ProduceFromReactorTest {
  private final AtomicInteger emitted = new AtomicInteger();
  private final AtomicInteger cancelled = new AtomicInteger();

  private Events<Integer> counting(int sign) {
    Flux<Integer> flux =
        Flux.range(1, Integer.MAX_VALUE)
            .map(number -> sign * number)
            .doOnNext(number -> emitted.incrementAndGet())
            .subscribeOn(Schedulers.parallel())
            .doOnCancel(cancelled::incrementAndGet);
    return Events.from(JdkFlowAdapter.publisherToFlowPublisher(flux));
  }

  @Test
  void bothAreHeldBackKeepTheirOrderAndAreCancelledWhenCloseReturns() throws Exception {
    Events<Integer> merged =
        Events.produce(
            out -> await(List.of(counting(1).forEach(out::send), counting(-1).forEach(out::send))));
    int up = 0;
    int down = 0;
    try (Cursor<Integer> numbers = merged.open()) {
      while (up < 1_000 || down > -1_000) {
        int number = numbers.take();
        assertThat(number).isEqualTo(number > 0 ? ++up : --down);
      }
    }
    assertThat(cancelled.get()).isEqualTo(2);
    // Three buffers, and the item that each loop is sending.
    assertThat(emitted.get() - up + down).isAtMost(3 * 256 + 2);
  }
}
