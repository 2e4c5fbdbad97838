package dev.thunkify.manual;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;

import dev.thunkify.Thunk;
import dev.thunkify.events.Emitter;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import dev.thunkify.testing.ChildJvm;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

/** The hangs that docs/debugging.md describes, and their remedies. Each hangs a JVM of its own. */
class HangsTest {
  private static void printWhetherItHangs(CompletableFuture<?> work) throws Exception {
    try {
      work.get(1, TimeUnit.SECONDS);
      System.out.println("ends");
    } catch (TimeoutException e) {
      System.out.println("hangs");
    }
  }

  @Test
  void anAwaitInAStaticInitializerHangsAndAMemoizedThunkDoesNot() throws Exception {
    assertThat(ChildJvm.run(Initializers.class).lines())
        .containsExactly("token", "hangs")
        .inOrder();
  }

  static final class Initializers {
    public static void main(String[] args) throws Exception {
      System.out.println(Mended.TOKEN.await());
      Thunk<String> first = co(() -> Broken.TOKEN);
      printWhetherItHangs(first.start());
    }
  }

  static final class Broken {
    static final String TOKEN = co(() -> await(login())).join();

    private Broken() {}
  }

  static final class Mended {
    static final Thunk<String> TOKEN = co(() -> await(login())).memoize();

    private Mended() {}
  }

  private static Thunk<String> login() {
    return Thunk.value("token");
  }

  @Test
  void aBlockedEmitInsideSynchronizedHangsOnlyOnJava21To23() throws Exception {
    int java = Runtime.version().feature();
    String output = ChildJvm.run(Pinning.class, "-Djdk.virtualThreadScheduler.parallelism=1");
    assertThat(output.lines())
        .containsExactly("ends", java >= 21 && java <= 23 ? "hangs" : "ends")
        .inOrder();
  }

  static final class Pinning {
    private interface Sender {
      void send(Emitter<Integer> emitter, int item);
    }

    public static void main(String[] args) throws Exception {
      Lock reentrant = new ReentrantLock();
      transfer(
              (emitter, item) -> {
                reentrant.lock();
                try {
                  emitter.emit(item);
                } finally {
                  reentrant.unlock();
                }
              })
          .get();
      System.out.println("ends");

      Object lock = new Object();
      CompletableFuture<?> pinned =
          transfer(
              (emitter, item) -> {
                synchronized (lock) {
                  emitter.emit(item);
                }
              });
      int java = Runtime.version().feature();
      if (java < 21 || java > 23) {
        pinned.get(); // A busy machine may need more than a second.
      }
      printWhetherItHangs(pinned);
    }

    private static CompletableFuture<?> transfer(Sender sender) {
      CompletableFuture<Emitter<Integer>> subscribed = new CompletableFuture<>();
      CompletableFuture<?> consumer =
          Events.<Integer>create(subscribed::complete)
              .buffer(1, Overflow.BLOCK)
              .forEach(item -> {})
              .start();
      Emitter<Integer> emitter = subscribed.join();
      co(() -> {
            for (int item = 0; item < 3; item++) {
              sender.send(emitter, item);
            }
            emitter.end();
          })
          .startDetached();
      return consumer;
    }
  }
}
