package dev.thunkify.libraries.vertx;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.MessageConsumer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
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

    Events<Buffer> chunks = AsyncFileThunks.wrap(file).handler().buffer(4, Overflow.FAIL);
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
  void readsAFileInsideUsing() throws Exception {
    String path = Files.writeString(folder.resolve("numbers"), TEXT).toString();
    FileSystemThunks files = VertxThunks.wrap(vertx).fileSystem();
    Buffer whole = Buffer.buffer();

    Thunk<Void> read =
        Thunks.using(
            files.open(path, new OpenOptions().setWrite(false).setCreate(false)),
            file -> file.handler().forEach(whole::appendBuffer),
            AsyncFileThunks::close);
    await(read);

    assertThat(whole.toString()).isEqualTo(TEXT);
  }

  @Test
  void aResetConnectionComesAfterTheDataBeforeIt() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      var connecting = vertx.createNetClient().connect(server.getLocalPort(), "127.0.0.1");
      NetSocket socket = await(connecting.toCompletionStage());

      try (Cursor<Buffer> data = NetSocketThunks.wrap(socket).handler().open()) {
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

    Buffer first = AsyncFileThunks.wrap(file).handler().buffer(1, Overflow.FAIL).first().await();

    assertThat(first.toString()).isEqualTo(TEXT.substring(0, 64));
    assertThat(await(file.size().toCompletionStage())).isEqualTo(TEXT.length());
    await(file.close().toCompletionStage());
    assertThat(file.getReadLength()).isGreaterThan(TEXT.length() / 2);
  }

  @Test
  void leavingUnregistersAConsumerOfTheEventBus() throws Exception {
    MessageConsumer<String> consumer = vertx.eventBus().consumer("news");

    try (Cursor<Message<String>> news = MessageConsumerThunks.wrap(consumer).handler().open()) {
      vertx.eventBus().publish("news", "a");
      assertThat(news.take().body()).isEqualTo("a");
      assertThat(consumer.isRegistered()).isTrue();
    }

    assertThat(consumer.isRegistered()).isFalse();
  }

  @Test
  void aBurstOnTheEventBusAllArrivesThoughTheLoopIsLate() throws Exception {
    MessageConsumerThunks<Integer> consumer =
        VertxThunks.wrap(vertx).eventBus().consumer("numbers");
    Events<Integer> numbers = consumer.handler().map(Message::body);

    try (Cursor<Integer> burst = numbers.open()) {
      publish("numbers", 5000);
      consumer.unwrap().unregister();

      assertThat(burst.stream().toList()).isEqualTo(IntStream.range(0, 5000).boxed().toList());
    }
  }

  @Test
  void aBurstThatDoesNotFitFailsTheLoop() throws Exception {
    var messages = MessageConsumerThunks.wrap(vertx.eventBus().consumer("flood")).handler();

    try (var flood = messages.buffer(10, Overflow.FAIL).open()) {
      publish("flood", 11);

      assertThrows(IllegalStateException.class, () -> flood.stream().toList());
    }
  }

  @Test
  void aSocketKeepsWhatThePeerSaysBeforeTheLoopStarts() throws Exception {
    NetServer server =
        vertx.createNetServer().connectHandler(peer -> peer.end(Buffer.buffer("hi")));
    int port = await(server.listen(0, "127.0.0.1").toCompletionStage()).actualPort();
    NetSocketThunks socket =
        await(NetClientThunks.wrap(vertx.createNetClient()).connect(port, "127.0.0.1"));
    await(Thunks.sleep(Duration.ofMillis(50))); // Time for the data to be dropped, if it can be.

    assertThat(await(socket.handler().toList())).containsExactly(Buffer.buffer("hi"));
  }

  @Test
  void aResponseThatTheLoopHasLeftGivesItsConnectionBack() throws Exception {
    RequestOptions options =
        serve(request -> request.response().end(Buffer.buffer(new byte[1 << 20])));
    HttpClient client = vertx.createHttpClient(new HttpClientOptions().setMaxPoolSize(1));

    for (int i = 0; i < 3; i++) {
      var chunks = HttpClientResponseThunks.wrap(get(client, options)).handler();

      assertThat(chunks.buffer(1, Overflow.FAIL).first().await().length()).isGreaterThan(0);
    }
  }

  @Test
  void aResetEndsAResponseThatHasNoEnd() throws Exception {
    CountDownLatch closed = new CountDownLatch(1);
    RequestOptions options =
        serve(
            request ->
                request
                    .response()
                    .closeHandler(gone -> closed.countDown())
                    .setChunked(true)
                    .write("a"));
    HttpClientResponse response = get(vertx.createHttpClient(), options);

    assertThat(await(HttpClientResponseThunks.wrap(response).handler().first()).toString())
        .isEqualTo("a");
    response.request().reset();

    closed.await();
  }

  /** Returns once the event loop has delivered every message. */
  private static void publish(String address, int count) throws InterruptedException {
    CountDownLatch delivered = new CountDownLatch(count);
    vertx.eventBus().consumer(address, message -> delivered.countDown());
    IntStream.range(0, count).forEach(i -> vertx.eventBus().publish(address, i));
    delivered.await();
  }

  private static RequestOptions serve(Handler<HttpServerRequest> handler) throws Exception {
    var listening = vertx.createHttpServer().requestHandler(handler).listen(0, "127.0.0.1");
    int port = await(listening.toCompletionStage()).actualPort();
    return new RequestOptions().setHost("127.0.0.1").setPort(port);
  }

  private static HttpClientResponse get(HttpClient client, RequestOptions options)
      throws Exception {
    Future<HttpClientResponse> paused =
        client.request(options).compose(request -> request.send().map(HttpClientResponse::pause));
    return await(paused.toCompletionStage());
  }

  private AsyncFile open() throws Exception {
    String path = Files.writeString(folder.resolve("numbers"), TEXT).toString();
    return await(FileSystemThunks.wrap(vertx.fileSystem()).open(path, new OpenOptions()))
        .unwrap()
        .setReadBufferSize(64);
  }
}
