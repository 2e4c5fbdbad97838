package dev.thunkify.libraries.websocket;

import static com.google.common.truth.Truth.assertThat;
import static okio.ByteString.encodeUtf8;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import dev.thunkify.libraries.Loops;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okio.ByteString;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OkHttpWebSocketTest {
  private final OkHttpClient client = new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).build();
  private final SocketServer server = new SocketServer();

  @AfterEach
  void stop() throws IOException {
    client.dispatcher().executorService().shutdown();
    server.close();
  }

  @Test
  void givesBothKindsOfMessageAndAnswersTheServersClose() throws Exception {
    String url =
        server.play(
            socket -> {
              socket.send("text");
              socket.send(ByteString.of((byte) 0xff));
              socket.close(1000, null);
            });

    assertThat(messages(url).toList().await())
        .containsExactly(encodeUtf8("text"), ByteString.of((byte) 0xff))
        .inOrder();
    assertThat(server.ending()).isEqualTo("closed 1000");
  }

  @Test
  void anAbnormalCloseComesAfterTheMessagesBeforeIt() throws Exception {
    String url =
        server.play(
            socket -> {
              socket.send("a");
              socket.close(1011, null);
            });

    assertThat(Loops.failsAfter(messages(url), List.of(encodeUtf8("a")), IOException.class))
        .hasMessageThat()
        .contains("1011");
  }

  @Test
  void aCloseWithoutAStatusIsTheEnd() throws Exception {
    try (HastyServer hasty = new HastyServer()) {
      var received = messages(hasty.url()).toList().start();
      hasty.accept();
      hasty.sendAndCloseWithoutStatus('a');

      assertThat(received.get()).containsExactly(encodeUtf8("a"));
    }
  }

  @Test
  void anOpenSocketCountsAgainstTheDispatchersLimit() throws Exception {
    assertThat(client.dispatcher().getMaxRequests()).isEqualTo(64);
    client.dispatcher().setMaxRequests(1);
    Events<ByteString> events = messages(server.play(socket -> socket.send("a")));

    try (Cursor<ByteString> open = events.open()) {
      assertThat(open.take().utf8()).isEqualTo("a");
      var waiting = events.first().start();

      assertThat(client.dispatcher().queuedCallsCount()).isEqualTo(1);
      waiting.cancel(true);
    }
  }

  @Test
  void aRefusedHandshakeIsAFailure() throws Exception {
    assertThat(Loops.failsAfter(messages(server.refuse()), List.of(), ProtocolException.class))
        .hasMessageThat()
        .contains("403");
  }

  @Test
  void blockingTheReaderLosesNothingOfABurst() throws Exception {
    List<ByteString> burst = IntStream.range(0, 2000).mapToObj(i -> encodeUtf8("" + i)).toList();
    String url =
        server.play(
            socket -> {
              burst.forEach(socket::send);
              socket.close(1000, null);
            });

    assertThat(messages(url).buffer(4, Overflow.BLOCK).toList().await()).isEqualTo(burst);
  }

  @Test
  void leavingCancelsTheReturnedSocket() throws Exception {
    assertThat(messages(server.play(socket -> socket.send("a"))).first().await().utf8())
        .isEqualTo("a");

    assertThat(server.ending()).isEqualTo("dropped");
  }

  @Test
  void leavingDuringTheHandshakeDropsTheConnection() throws Exception {
    server.assertDroppedAfterLeavingDuringTheHandshake(this::messages);
  }

  private Events<ByteString> messages(String url) {
    return OkSocketThunks.wrap(client).newWebSocket(new Request.Builder().url(url).build());
  }
}
