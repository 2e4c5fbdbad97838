package dev.thunkify.libraries.websocket;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import dev.thunkify.libraries.Loops;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import okio.ByteString;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class JdkWebSocketTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private final SocketServer server = new SocketServer();

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  @Test
  void givesWholeMessagesThroughASmallBufferAndThenEnds() throws Exception {
    // The client reads at most 16 KB at a time, so the long ones come in fragments.
    List<String> texts = List.of("a", "b".repeat(200_000), "c", "d".repeat(200_000), "e");
    String url =
        server.play(
            socket -> {
              texts.forEach(socket::send);
              socket.close(1000, null);
            });

    assertThat(texts(url).buffer(1, Overflow.FAIL).toList().await()).isEqualTo(texts);
    assertThat(server.ending()).isEqualTo("closed 1000");
  }

  /** The close then reaches the listener while the future of buildAsync is still pending. */
  @RepeatedTest(40)
  void answersACloseThatComesWithTheHandshake() throws Exception {
    try (HastyServer hasty = new HastyServer()) {
      var received = texts(hasty.url()).toList().start();

      hasty.accept();
      hasty.sendAndClose('a');

      assertThat(hasty.answer()).isEqualTo(HastyServer.CLOSE);
      assertThat(received.get()).containsExactly("a");
    }
  }

  @Test
  void endsThoughTheAnswerIsStuckBehindASend() throws Exception {
    try (HastyServer deaf = new HastyServer()) {
      var socket = new CompletableFuture<WebSocket>();
      Events<String> texts =
          Events.create(
              emitter ->
                  socket.complete(
                      CLIENT
                          .newWebSocketBuilder()
                          .buildAsync(URI.create(deaf.url()), JdkWebSockets.texts(emitter))
                          .get()));
      var received = co(() -> texts.toList().await()).start();
      deaf.accept();
      deaf.flush();
      var send = socket.get().sendBinary(ByteBuffer.allocate(32 << 20), true);
      deaf.sendAndClose('a');

      assertThat(received.get()).containsExactly("a");
      assertThrows(ExecutionException.class, send::get);
    }
  }

  @Test
  void anAbnormalCloseComesAfterTheMessagesBeforeIt() throws Exception {
    String url =
        server.play(
            socket -> {
              socket.send("a");
              socket.send("b");
              socket.close(1011, null);
            });

    assertThat(Loops.failsAfter(texts(url), List.of("a", "b"), IOException.class))
        .hasMessageThat()
        .contains("1011");
  }

  @Test
  void aCloseWithoutAStatusIsTheEnd() throws Exception {
    try (HastyServer hasty = new HastyServer()) {
      var received = texts(hasty.url()).toList().start();
      hasty.accept();
      hasty.sendAndCloseWithoutStatus('a');

      assertThat(received.get()).containsExactly("a");
    }
  }

  @Test
  void aBinaryMessageIsAFailureAndDropsTheConnection() throws Exception {
    String url =
        server.play(
            socket -> {
              socket.send("a");
              socket.send(ByteString.of((byte) 1));
            });

    assertThat(Loops.failsAfter(texts(url), List.of("a"), IOException.class))
        .hasMessageThat()
        .contains("binary");
    assertThat(server.ending()).isEqualTo("dropped");
  }

  @Test
  void aRefusedHandshakeIsAFailureThoughTheListenerHearsNothing() throws Exception {
    var refusal =
        Loops.failsAfter(texts(server.refuse()), List.of(), WebSocketHandshakeException.class);

    assertThat(refusal.getResponse().statusCode()).isEqualTo(403);
  }

  @Test
  void leavingDropsTheConnection() throws Exception {
    assertThat(texts(server.play(socket -> socket.send("a"))).first().await()).isEqualTo("a");

    assertThat(server.ending()).isEqualTo("dropped");
  }

  @Test
  void leavingDuringTheHandshakeDropsTheConnection() throws Exception {
    server.assertDroppedAfterLeavingDuringTheHandshake(JdkWebSocketTest::texts);
  }

  private static Events<String> texts(String url) {
    return JdkSocketThunks.wrap(CLIENT.newWebSocketBuilder()).buildAsync(URI.create(url));
  }
}
