package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.events.Feed.upTo;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SubmissionPublisher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the bridges to {@code Flow} promise beyond the Reactive Streams rules. */
class FlowTest {
  private final Feed<Integer> feed = new Feed<>();

  private static class Recorder implements Flow.Subscriber<Integer> {
    final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Flow.Subscription subscription;

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription = given;
    }

    @Override
    public void onNext(Integer item) {
      hear(item);
    }

    @Override
    public void onError(Throwable error) {
      hear(error);
    }

    @Override
    public void onComplete() {
      hear("end");
    }

    private void hear(Object signal) {
      threads.add(Thread.currentThread());
      signals.add(signal);
    }
  }

  private Emitter<Integer> subscribe(Recorder recorder) throws InterruptedException {
    feed.events().toPublisher().subscribe(recorder);
    return feed.emitter();
  }

  @Test
  void aFailureWaitsForTheItemsBeforeItAndNoSignalIsOnTheEmittingThread() throws Exception {
    Recorder recorder = new Recorder();
    Emitter<Integer> emitter = subscribe(recorder);
    IOException failure = new IOException();
    emitter.emit(1);
    emitter.fail(failure);
    recorder.subscription.request(1);
    assertThat(recorder.signals.take()).isEqualTo(1);
    assertThat(recorder.signals.take()).isSameInstanceAs(failure);
    assertThat(recorder.threads).doesNotContain(Thread.currentThread());
  }

  @Test
  void theLastSignalInheritsNothingFromTheEmittingThread() throws Exception {
    ThreadLocal<String> user = new InheritableThreadLocal<>();
    Recorder recorder =
        new Recorder() {
          @Override
          public void onComplete() {
            signals.add("end for " + user.get());
          }
        };
    Emitter<Integer> emitter = subscribe(recorder);
    user.set("another caller");
    emitter.end();
    user.remove();
    assertThat(recorder.signals.take()).isEqualTo("end for null");
  }

  @Test
  void aNullItemIsAFailureThatUnsubscribes() throws Exception {
    Recorder recorder = new Recorder();
    Emitter<Integer> emitter = subscribe(recorder);
    emitter.emit(null);
    emitter.emit(2);
    recorder.subscription.request(2);
    assertThat(recorder.signals.take()).isInstanceOf(NullPointerException.class);
    assertThat(feed.closes.get()).isEqualTo(1);
    assertThat(feed.discarded).containsExactly(null, 2).inOrder();
  }

  @Test
  void cancelUnsubscribesAndDiscards() throws Exception {
    Recorder recorder = new Recorder();
    subscribe(recorder).emit(1);
    recorder.subscription.cancel();
    assertThat(feed.closes.get()).isEqualTo(1);
    assertThat(feed.discarded).containsExactly(1);
  }

  @Test
  void cancellingInOnSubscribeNeverCallsTheSource() {
    feed.events(upTo(1))
        .toPublisher()
        .subscribe(
            new Recorder() {
              @Override
              public void onSubscribe(Flow.Subscription given) {
                given.cancel();
              }
            });
    assertThat(feed.discarded).isEmpty();
    assertThat(feed.closes.get()).isEqualTo(0);
  }

  @Test
  void aSubscriberThatThrowsHasCancelled() throws Exception {
    RuntimeException failure = new RuntimeException();
    Recorder recorder =
        new Recorder() {
          @Override
          public void onNext(Integer item) {
            throw failure;
          }
        };
    List.of(1, 2).forEach(subscribe(recorder)::emit);
    recorder.subscription.request(2);
    assertThat(Uncaught.next()).isSameInstanceAs(failure);
    assertThat(feed.closes.get()).isEqualTo(1);
    assertThat(feed.discarded).containsExactly(2);
  }

  @Test
  void aRealPublisherIsHeldBackAndLosesNothing() throws Exception {
    List<Integer> all = IntStream.range(0, 5_000).boxed().toList();
    Watched<List<Integer>> list;
    try (SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>()) {
      Events<Integer> thereAndBack =
          Events.from(Events.<Integer>from(publisher).buffer(8, Overflow.FAIL).toPublisher());
      list = Watched.run(thereAndBack.toList());
      all.forEach(publisher::submit);
    }
    assertThat(list.value()).isEqualTo(all);
  }

  @Test
  void aPublisherThatSignalsNullFailsTheEvents() {
    Flow.Publisher<Integer> faulty =
        subscriber -> assertThrows(NullPointerException.class, () -> subscriber.onNext(null));
    assertThrows(NullPointerException.class, Events.from(faulty).toList()::await);
  }
}
