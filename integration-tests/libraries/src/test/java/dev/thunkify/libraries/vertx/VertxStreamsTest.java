package dev.thunkify.libraries.vertx;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.MessageConsumer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.net.NetSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VertxStreamsTest {
  private static final String TEXT =
      IntStream.range(0, 10_000).mapToObj(String::valueOf).collect(Collectors.joining());

  private static Vertx vertx;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    vertx = Vertx.vertx();
  }

  @AfterAll
  static void stop() throws Exception {
    await(vertx.close().toCompletionStage());
  }

  @Test
  void readsAFileThroughASmallBufferAndOffTheEventLoop() throws Exception {
    AsyncFile file = open();
    Buffer whole = Buffer.buffer();

    Events<Buffer> chunks = ReadStreamThunks.wrap(file).handler().buffer(4, Overflow.FAIL);
    await(
        chunks.forEach(
            chunk -> {
              assertThat(Context.isOnEventLoopThread()).isFalse();
              whole.appendBuffer(chunk);
            }));

    assertThat(whole.toString()).isEqualTo(TEXT);
    await(file.close().toCompletionStage());
  }

  @Test
  void aResetConnectionComesAfterTheDataBeforeIt() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      var connecting = vertx.createNetClient().connect(server.getLocalPort(), "127.0.0.1");
      NetSocket socket = await(connecting.toCompletionStage());

      try (Cursor<Buffer> data = ReadStreamThunks.wrap(socket).handler().open()) {
        try (Socket peer = server.accept()) {
          peer.getOutputStream().write('a');
          assertThat(data.take().toString()).isEqualTo("a");
          peer.setSoLinger(true, 0);
        }

        assertThrows(SocketException.class, data::take);
      }
    }
  }

  @Test
  void leavingStopsTheReadingAndLeavesTheFileOpen() throws Exception {
    AsyncFile file = open().setReadLength(TEXT.length());

    Buffer first = ReadStreamThunks.wrap(file).handler().buffer(1, Overflow.FAIL).first().await();

    assertThat(first.toString()).isEqualTo(TEXT.substring(0, 64));
    assertThat(await(file.size().toCompletionStage())).isEqualTo(TEXT.length());
    await(file.close().toCompletionStage());
    assertThat(file.getReadLength()).isGreaterThan(TEXT.length() / 2);
  }

  @Test
  void leavingUnregistersAConsumerOfTheEventBus() throws Exception {
    MessageConsumer<String> consumer = vertx.eventBus().consumer("news");

    try (Cursor<Message<String>> news = ReadStreamThunks.wrap(consumer).handler().open()) {
      vertx.eventBus().publish("news", "a");
      assertThat(news.take().body()).isEqualTo("a");
      assertThat(consumer.isRegistered()).isTrue();
    }

    assertThat(consumer.isRegistered()).isFalse();
  }

  private AsyncFile open() throws Exception {
    String path = Files.writeString(folder.resolve("numbers"), TEXT).toString();
    return await(FileSystemThunks.wrap(vertx.fileSystem()).open(path, new OpenOptions()))
        .setReadBufferSize(64);
  }
}
