package dev.thunkify.coverage.mina;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import org.apache.mina.core.buffer.IoBuffer;
import org.apache.mina.core.future.ConnectFuture;
import org.apache.mina.core.future.DefaultConnectFuture;
import org.apache.mina.core.service.IoHandlerAdapter;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.transport.socket.nio.NioSocketConnector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MinaTest {
  private final NioSocketConnector connector = new NioSocketConnector(1);
  private ServerSocket server;

  @BeforeEach
  void start() throws IOException {
    server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    connector.setHandler(new IoHandlerAdapter());
  }

  @AfterEach
  void stop() throws IOException {
    connector.dispose();
    server.close();
  }

  @Test
  void connectsAndClosesWhileTheServiceTellsOfIt() throws Exception {
    try (var events = IoServiceThunks.wrap(connector).addListener().open()) {
      IoSession session = connect(server.getLocalSocketAddress()).await().getSession();
      assertThat(events.take())
          .isEqualTo(new IoServiceThunks.IoServiceListenerEvent.SessionCreated(session));

      CloseFutureThunks.wrap(session.closeNow()).addListener().await();

      assertThat(session.isConnected()).isFalse();
      assertThat(events.take())
          .isEqualTo(new IoServiceThunks.IoServiceListenerEvent.SessionDestroyed(session));
    }
  }

  @Test
  void whatTheHandlerReceivesIsAnItem() throws Exception {
    try (var events = IoServiceThunks.wrap(connector).setHandler().open()) {
      connect(server.getLocalSocketAddress()).await();
      try (Socket peer = server.accept()) {
        peer.getOutputStream().write(7);

        var received = (IoServiceThunks.IoHandlerAdapterEvent.MessageReceived) events.take();

        assertThat(((IoBuffer) received.message()).get()).isEqualTo(7);
      }
    }
  }

  @Test
  void aRefusedConnectionIsAFailure() throws IOException {
    try (Socket notListening = new Socket()) {
      notListening.bind(new InetSocketAddress("127.0.0.1", 0));

      assertThrows(ConnectException.class, connect(notListening.getLocalSocketAddress())::await);
    }
  }

  /** A connection on loopback is never pending for long enough, so this future is made here. */
  @Test
  void givingUpCancelsTheFuture() {
    ConnectFuture pending = new DefaultConnectFuture();

    ConnectFutureThunks.wrap(pending).addListener().start().cancel(true);

    assertThat(pending.isCanceled()).isTrue();
  }

  private Thunk<ConnectFuture> connect(SocketAddress address) {
    return ConnectFutureThunks.wrap(connector.connect(address)).addListener();
  }
}
