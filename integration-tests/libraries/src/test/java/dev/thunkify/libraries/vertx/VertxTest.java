package dev.thunkify.libraries.vertx;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.libraries.Uncaught;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.ReplyException;
import io.vertx.core.file.FileSystemException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.core.net.NetServer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VertxTest {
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
  void writesCopiesAndReadsFiles() throws Exception {
    String draft = folder.resolve("draft").toString();
    String copy = folder.resolve("copy").toString();

    FileSystemThunks files = VertxThunks.wrap(vertx).fileSystem();
    Thunk<Buffer> copied =
        co(
            () -> {
              await(files.writeFile(draft, Buffer.buffer("hello")));
              await(files.copy(draft, copy));
              return await(files.readFile(copy));
            });

    assertThat(copied.await().toString()).isEqualTo("hello");
    assertThat(await(files.props(copy)).size()).isEqualTo(5);
    await(files.delete(draft));
    assertThat(await(List.of(files.exists(draft), files.exists(copy))))
        .containsExactly(false, true)
        .inOrder();
  }

  @Test
  void aMissingFileIsVertxsOwnException() {
    Thunk<Buffer> missing =
        FileSystemThunks.wrap(vertx.fileSystem()).readFile(folder.resolve("missing").toString());

    assertThat(assertThrows(FileSystemException.class, missing::await))
        .hasCauseThat()
        .isInstanceOf(NoSuchFileException.class);
  }

  @Test
  void aFailureMadeFromAStringIsNoException() {
    Thunk<String> refused =
        Thunk.create(
            callback ->
                Future.<String>failedFuture("no").onComplete(VertxAdapters.handler(callback)));

    Throwable thrown = assertThrows(Throwable.class, refused::await);

    assertThat(thrown).isInstanceOf(NoStackTraceThrowable.class);
    assertThat(thrown).isNotInstanceOf(Exception.class);
  }

  @Test
  void aCoroutineNeverResumesOnTheEventLoop() throws Exception {
    Thunk<Boolean> onEventLoop =
        co(
            () -> {
              await(FileSystemThunks.wrap(vertx.fileSystem()).exists(folder.toString()));
              return Context.isOnEventLoopThread();
            });

    assertThat(onEventLoop.await()).isFalse();
  }

  @Test
  void anEventBusRequestGivesTheReplyOrItsFailure() throws Exception {
    vertx.eventBus().consumer("greet", message -> message.reply("hello " + message.body()));
    EventBusThunks bus = EventBusThunks.wrap(vertx.eventBus());

    Message<String> reply = await(bus.request("greet", "bus"));

    assertThat(reply.body()).isEqualTo("hello bus");
    assertThrows(ReplyException.class, bus.request("nobody", "bus")::await);
  }

  @Test
  void theFailureOfAHandlersCoroutineReachesTheSenderAndIsReported() throws Exception {
    FileSystemThunks files = FileSystemThunks.wrap(vertx.fileSystem());
    Handler<Message<String>> size =
        message -> {
          Thunk<Void> answer =
              co(
                  () -> {
                    try {
                      message.reply(await(files.props(message.body())).size());
                    } catch (Throwable error) {
                      message.fail(500, "No size");
                      throw error;
                    }
                  });
          answer.startDetached();
        };
    vertx.eventBus().consumer("size", size);
    var request = EventBusThunks.wrap(vertx.eventBus()).request("size", folder + "/missing");

    try (Uncaught uncaught = new Uncaught()) {
      assertThat(assertThrows(ReplyException.class, request::await).failureCode()).isEqualTo(500);
      assertThat(uncaught.next()).isInstanceOf(FileSystemException.class);
    }
  }

  @Test
  void writesToASocketThroughAnInheritedMethod() throws Exception {
    CompletableFuture<String> received = new CompletableFuture<>();
    NetServer server =
        vertx
            .createNetServer()
            .connectHandler(peer -> peer.handler(data -> received.complete(data.toString())));
    int port = await(server.listen(0, "127.0.0.1").toCompletionStage()).actualPort();

    NetClientThunks client = VertxThunks.wrap(vertx).createNetClient();
    NetSocketThunks socket = await(client.connect(port, "127.0.0.1"));
    await(socket.end(Buffer.buffer("!")));

    assertThat(received.get()).isEqualTo("!");
    await(client.close());
  }

  @Test
  void aMissingKeyIsANullResult() throws Exception {
    AsyncMapThunks<String, Integer> map =
        AsyncMapThunks.wrap(
            await(vertx.sharedData().<String, Integer>getAsyncMap("map").toCompletionStage()));

    await(map.put("one", 1));

    assertThat(await(List.of(map.get("one"), map.get("two")))).containsExactly(1, null).inOrder();
  }
}
