package dev.thunkify.examples.whole;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.Callback;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The examples of docs/whole-api.md. */
class WholeApiTest {
  private static final InetSocketAddress LOOPBACK =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  private final List<String> closed = new ArrayList<>();

  private Session sessionOf(String user) {
    return new Session() {
      @Override
      public Table table(String name) {
        return (key, callback) -> callback.succeed(name + "/" + key);
      }

      @Override
      public void close() {
        closed.add(user);
      }
    };
  }

  @Test
  void oneWrapServesTheWholeApi() throws Exception {
    Database implementation = (user, callback) -> callback.succeed(sessionOf(user));

    DatabaseThunks database = DatabaseThunks.wrap(implementation);
    try (SessionThunks session = database.connect("ada").await()) {
      String price = session.table("prices").get("tea").await();
      assertThat(price).isEqualTo("prices/tea");
      assertThat(closed).isEmpty();
    }

    assertThat(closed).containsExactly("ada");
  }

  @Test
  void aSessionThatComesAfterItsRunWasCancelledIsClosed() throws Exception {
    CompletableFuture<Callback<Session>> pending = new CompletableFuture<>();
    DatabaseThunks database = DatabaseThunks.wrap((user, callback) -> pending.complete(callback));

    database.connect("ada").start().cancel(true);
    pending.get().succeed(sessionOf("ada"));

    assertThat(closed).containsExactly("ada");
  }

  @Test
  void viewsLeadToOneAnother() throws Exception {
    ByteBuffer buffer = ByteBuffer.allocate(1);
    Server server = Server.open().bind(LOOPBACK);
    try (var listening = server.unwrap();
        Socket client = new Socket()) {
      client.connect(listening.getLocalAddress());
      client.getOutputStream().write(7);

      Connection connection = server.accept().await();
      try {
        connection.read(buffer).await();
      } finally {
        connection.unwrap().close();
      }
    }

    assertThat(buffer.get(0)).isEqualTo(7);
  }

  @Test
  void aConnectionThatComesAfterItsRunWasCancelledIsClosed() throws Exception {
    Server server = Server.open().bind(LOOPBACK);
    try (var listening = server.unwrap();
        Socket client = new Socket()) {
      server.accept().start().cancel(true);

      client.connect(listening.getLocalAddress());

      assertThat(client.getInputStream().read()).isEqualTo(-1);
    }
  }
}
