package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.testing.ChildJvm;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ScaleTest {
  @Test
  void tenMillionItemsPassThrough64Megabytes() throws Exception {
    assertThat(ChildJvm.run(Flood.class, "-Xmx64m", "-XX:+ExitOnOutOfMemoryError").lines())
        .containsExactly("10000000 in a loop", "10000000 in forEach", "1000000 abandoned waits")
        .inOrder();
  }

  @Test
  void idleSubscriptionsTakeNoThread() throws Exception {
    // Threads that the JVM adds for its collector or its compiler would take numbers too.
    String[] options = {"-Xmx512m", "-XX:+UseSerialGC", "-XX:-UseDynamicNumberOfCompilerThreads"};
    assertThat(ChildJvm.run(Idle.class, options).lines())
        .containsExactly("100000 subscribed, 0 threads made", "100000 closed")
        .inOrder();
  }

  static final class Flood {
    private static final int ITEMS = 10_000_000;

    public static void main(String[] args) throws Exception {
      Source<long[]> source =
          emitter ->
              new Thread(
                      () -> {
                        for (long i = 0; i < ITEMS; i++) {
                          emitter.emit(new long[] {i});
                        }
                        emitter.end();
                      })
                  .start();
      Events<long[]> events = Events.create(source).buffer(16_384, Overflow.BLOCK);
      AtomicLong inOrder = new AtomicLong();
      try (Cursor<long[]> items = events.open()) {
        for (long[] item : items) {
          inOrder.compareAndSet(item[0], item[0] + 1);
        }
      }
      System.out.println(inOrder.getAndSet(0) + " in a loop");
      events.forEach(item -> inOrder.compareAndSet(item[0], item[0] + 1)).await();
      System.out.println(inOrder.get() + " in forEach");

      int abandoned = 0;
      try (Cursor<Object> silent = Events.create(emitter -> {}).open()) {
        while (abandoned < 1_000_000 && silent.ready().start().cancel(false)) {
          abandoned++;
        }
      }
      System.out.println(abandoned + " abandoned waits");
    }
  }

  /** Threads are numbered as they are made, so even one that has ended is counted. */
  static final class Idle {
    private static final int SUBSCRIPTIONS = 100_000;

    public static void main(String[] args) {
      List<Emitter<Object>> emitters = new ArrayList<>();
      AtomicInteger closes = new AtomicInteger();
      Events<Object> events =
          Events.create(
              emitter -> {
                emitters.add(emitter);
                emitter.onClose(closes::incrementAndGet);
              });
      long before = new Thread().getId();
      List<CompletableFuture<?>> uses = new ArrayList<>();
      while (uses.size() < SUBSCRIPTIONS) {
        uses.add(events.forEach(item -> {}).start());
        uses.add(events.toList().start());
        uses.add(events.first().start());
        uses.add(Events.from(events.toPublisher()).first().start());
      }
      long made = new Thread().getId() - before - 1;
      System.out.println(emitters.size() + " subscribed, " + made + " threads made");
      uses.forEach(use -> use.cancel(false));
      System.out.println(closes + " closed");
    }
  }
}
