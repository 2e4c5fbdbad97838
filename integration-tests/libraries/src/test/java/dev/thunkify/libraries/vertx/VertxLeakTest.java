package dev.thunkify.libraries.vertx;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.libraries.Timeouts.timesOut;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.libraries.Eventually;
import dev.thunkify.libraries.Uncaught;
import io.vertx.core.Vertx;
import io.vertx.core.file.OpenOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class VertxLeakTest {
  private static final int TIMEOUTS = 1000;

  private final VertxThunks vertx = VertxThunks.wrap(Vertx.vertx());
  private final Uncaught uncaught = new Uncaught();

  @TempDir Path folder;

  @AfterEach
  void stop() throws Exception {
    await(vertx.close());
    uncaught.close();
    assertThat(uncaught.soFar()).isEmpty();
  }

  @Test
  void aThousandConnectsThatTimeOutLeaveNoSocketOpen() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      var connect = vertx.createNetClient().connect(server.getLocalPort(), "127.0.0.1");

      for (int timeouts = 0; timeouts < TIMEOUTS; ) {
        timeouts += timesOut(connect, socket -> await(socket.close())) ? 1 : 0;

        try (Socket peer = server.accept()) {
          assertThat(peer.getInputStream().read()).isEqualTo(-1);
        }
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aThousandOpensThatTimeOutLeaveNoFileOpen() throws Exception {
    Path path = Files.createFile(folder.resolve("a"));
    Thunk<AsyncFileThunks> open = vertx.fileSystem().open(path.toString(), new OpenOptions());

    for (int timeouts = 0; timeouts < TIMEOUTS; ) {
      timeouts += timesOut(open, file -> await(file.close())) ? 1 : 0;
    }

    assertAllClosed(path, open);
  }

  /** Both the wrapper and {@code using} could close a late file, and a second close throws. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aThousandLoopsThatTimeOutInsideUsingLeaveNoFileOpen() throws Exception {
    Path path = Files.write(folder.resolve("a"), new byte[100]);
    Thunk<AsyncFileThunks> open = vertx.fileSystem().open(path.toString(), new OpenOptions());
    Random random = new Random(1);

    for (int i = 0; i < TIMEOUTS; i++) {
      Thunk<Void> stuck =
          Thunks.using(
              i % 2 == 0 ? open : open.timeout(Duration.ZERO),
              file -> file.handler().forEach(chunk -> await(Thunks.sleep(Duration.ofHours(1)))),
              AsyncFileThunks::close);
      Duration limit = Duration.ofNanos(random.nextInt(500_000));
      assertThrows(TimeoutException.class, stuck.timeout(limit)::await);
    }

    assertAllClosed(path, open);
  }

  /** Vert.x opens files in order, so the last one comes after all that were given up. */
  private static void assertAllClosed(Path path, Thunk<AsyncFileThunks> open) throws Exception {
    AsyncFileThunks last = await(open);
    Eventually.eventually(() -> assertThat(descriptorsOf(path)).isEqualTo(1));
    await(last.close());
    assertThat(descriptorsOf(path)).isEqualTo(0);
  }

  private static long descriptorsOf(Path file) throws IOException {
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      return descriptors.filter(descriptor -> isSame(descriptor, file)).count();
    }
  }

  private static boolean isSame(Path descriptor, Path file) {
    try {
      return Files.isSameFile(descriptor, file);
    } catch (IOException closedMeanwhile) {
      return false;
    }
  }
}
