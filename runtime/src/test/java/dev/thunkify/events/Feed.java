package dev.thunkify.events;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** A source that emits only when the test does it, and counts what happens to it. */
final class Feed<T> {
  final AtomicInteger closes = new AtomicInteger();
  final List<T> discarded = new CopyOnWriteArrayList<>();
  private final BlockingQueue<Emitter<T>> emitters = new LinkedBlockingQueue<>();

  Events<T> events() {
    return events(emitters::add);
  }

  /** Counts the closes and the discards of another source. */
  Events<T> events(Source<T> source) {
    return Events.<T>create(
            "Feed.watch",
            emitter -> {
              emitter.onClose(closes::incrementAndGet);
              source.subscribe(emitter);
            })
        .onDiscard(discarded::add);
  }

  /** Waits for the next subscription, and gives its emitter. */
  Emitter<T> emitter() throws InterruptedException {
    return emitters.take();
  }

  /** Emits 1 to the count before the subscribing call returns, and ends. */
  static Source<Integer> upTo(int count) {
    return emitter -> upTo(count, emitter);
  }

  static void upTo(int count, Emitter<Integer> emitter) {
    for (int i = 1; i <= count; i++) {
      emitter.emit(i);
    }
    emitter.end();
  }

  static <T> List<T> rest(Cursor<T> cursor) {
    List<T> items = new ArrayList<>();
    cursor.forEach(items::add);
    return items;
  }
}
