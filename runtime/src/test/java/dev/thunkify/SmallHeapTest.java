package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;

import dev.thunkify.internal.thread.Timer;
import dev.thunkify.testing.ChildJvm;
import dev.thunkify.testing.Scripted;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
  @Test
  void longLoopsFitIn64Megabytes() throws Exception {
    assertThat(ChildJvm.run(Loops.class, "-Xmx64m", "-XX:+ExitOnOutOfMemoryError").lines())
        .containsExactly("10000000 awaits", "1000000 forks", "10000000 steps", "0 timers")
        .inOrder();
  }

  static final class Loops {
    /** Each fork's value is large enough that a million of them cannot be kept. */
    private static final int VALUE_BYTES = 256;

    public static void main(String[] args) throws Exception {
      System.out.println(co(Loops::awaits).await() + " awaits");
      System.out.println(co(Loops::forks).await() + " forks");
      System.out.println(steps(0).await() + " steps");
      System.out.println(Timer.pendingCount() + " timers");
    }

    private static int awaits() throws Exception {
      Scripted<Integer> operation = new Scripted<>();
      // The second member completes the first, which is by then waiting with its timer set.
      Thunk<Integer> completer =
          Thunk.create(
              callback -> {
                operation.started().succeed(1);
                callback.succeed(0);
              });
      int sum = 0;
      for (int i = 0; i < 10_000_000; i++) {
        sum += await(List.of(operation.thunk().timeout(Duration.ofHours(1)), completer)).get(0);
      }
      return sum;
    }

    private static int forks() throws Exception {
      Scripted<byte[]> operation = new Scripted<>();
      int sum = 0;
      for (int i = 0; i < 1_000_000; i++) {
        Thunk<byte[]> forked = fork(operation.thunk().onDiscard(bytes -> System.exit(1)));
        operation.started().succeed(new byte[VALUE_BYTES]);
        sum += await(forked).length / VALUE_BYTES;
      }
      return sum;
    }

    private static Thunk<Integer> steps(int done) {
      return done == 10_000_000 ? Thunk.value(done) : Thunk.value(done + 1).flatMap(Loops::steps);
    }
  }
}
