package dev.thunkify.libraries.nio;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.libraries.Timeouts.timesOut;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A peer reads the end of its stream only once our socket has been closed. */
class NioLeakTest {
  private static final int TIMEOUTS = 1000;
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @Test
  void aThousandAcceptsThatTimeOutLeaveNoSocketOpen() throws Exception {
    try (var server = AsynchronousServerSocketChannel.open()) {
      Thunk<SocketThunks> accept =
          ServerThunks.wrap(server).bind(new InetSocketAddress(LOOPBACK, 0)).accept();

      for (int i = 0; i < TIMEOUTS; i++) {
        assertThrows(TimeoutException.class, accept.timeout(Duration.ZERO)::await);

        try (Socket peer = new Socket()) {
          peer.connect(server.getLocalAddress());
          assertThat(peer.getInputStream().read()).isEqualTo(-1);
        }
      }
    }
  }

  @Test
  void aThousandReadsThatTimeOutLeaveNoSocketOpen() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
      for (int i = 0; i < TIMEOUTS; i++) {
        SocketThunks socket = SocketThunks.open();
        await(socket.connect(server.getLocalSocketAddress()));
        Thunk<Integer> read = socket.read(ByteBuffer.allocate(1));

        assertThrows(TimeoutException.class, read.timeout(Duration.ZERO)::await);

        try (Socket peer = server.accept()) {
          assertThat(peer.getInputStream().read()).isEqualTo(-1);
        }
      }
    }
  }

  /** A lock that stayed would make the next attempt throw. */
  @Test
  void aThousandLocksThatTimeOutLeaveTheFileUnlocked(@TempDir Path folder) throws Exception {
    ExecutorService worker = Executors.newSingleThreadExecutor();
    try (var channel =
        AsynchronousFileChannel.open(folder.resolve("a"), Set.of(CREATE, WRITE), worker)) {
      for (int timeouts = 0; timeouts < TIMEOUTS; ) {
        timeouts += timesOut(FileThunks.wrap(channel).lock(), FileLock::release) ? 1 : 0;
        worker.submit(() -> {}).get(); // The worker has delivered the lock by now.
      }

      assertThat(channel.tryLock()).isNotNull();
    } finally {
      worker.shutdown();
    }
  }
}
