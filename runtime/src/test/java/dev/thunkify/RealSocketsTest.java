package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.testing.Probes.suppressed;

import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.CompletionHandler;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** No failure and no connection is lost, with the JDK's sockets on their own threads. */
class RealSocketsTest {
  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final SocketAddress address =
      new InetSocketAddress(server.getInetAddress(), server.getLocalPort());

  private final Thunk<AsynchronousSocketChannel> connect =
      Thunk.<AsynchronousSocketChannel>create(
              callback -> {
                AsynchronousSocketChannel channel = AsynchronousSocketChannel.open();
                channel.connect(address, null, completing(callback, channel));
              })
          .onDiscard(AsynchronousSocketChannel::close);

  RealSocketsTest() throws IOException {}

  @AfterEach
  void closeServer() throws IOException {
    server.close();
  }

  private static <V, T> CompletionHandler<V, Void> completing(Callback<T> callback, T value) {
    return new CompletionHandler<>() {
      @Override
      public void completed(V result, Void attachment) {
        callback.succeed(value);
      }

      @Override
      public void failed(Throwable error, Void attachment) {
        callback.fail(error);
      }
    };
  }

  @Test
  void aConnectionThatABodyReturnsIsClosedIfNobodyReceivesIt() throws Exception {
    Scripted<AsynchronousSocketChannel> second = new Scripted<>();
    Watched<?> run = Watched.run(Thunks.all(List.of(co(() -> await(connect)), second.thunk()), 1));
    try (Socket accepted = server.accept()) {
      second.started().fail(new IOException());
      assertThat(run.error()).isInstanceOf(IOException.class);
      assertThat(accepted.getInputStream().read()).isEqualTo(-1);
    }
  }

  @Test
  void aCancelledRetryShowsWhyTheReadFailed() throws Exception {
    CountDownLatch pausing = new CountDownLatch(1);
    Duration day = Duration.ofDays(1);
    Retry policy =
        Retry.attempts(2).backoff(day, day).onRetry((n, error, pause) -> pausing.countDown());
    try (AsynchronousSocketChannel channel = connect.await()) {
      Thunk<String> read =
          Thunk.create(
              callback -> channel.read(ByteBuffer.allocate(1), null, completing(callback, "")));
      Watched<String> run = Watched.run(read.retry(policy));
      try (Socket accepted = server.accept()) {
        accepted.setSoLinger(true, 0); // Closing then resets the connection.
      }
      pausing.await();
      run.cancel();
      assertThat(run.error()).isInstanceOf(CancellationException.class);
      assertThat(suppressed(run.error())).hasSize(1);
      assertThat(suppressed(run.error()).get(0)).isInstanceOf(IOException.class);
    }
  }
}
