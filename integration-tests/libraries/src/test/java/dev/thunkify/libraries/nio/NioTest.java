package dev.thunkify.libraries.nio;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.AcceptPendingException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileLock;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NioTest {
  private static final InetSocketAddress ANY_PORT = new InetSocketAddress("127.0.0.1", 0);

  private final ByteBuffer buffer = ByteBuffer.allocate(16);
  @TempDir Path folder;

  @Test
  void locksWritesAndReadsAFile() throws Exception {
    Path path = folder.resolve("note");

    try (var channel = AsynchronousFileChannel.open(path, CREATE, READ, WRITE)) {
      FileThunks file = FileThunks.wrap(channel);
      int count;
      FileLock lock = await(file.lock());
      try (lock) {
        await(file.write(UTF_8.encode("hello"), 0));
        count = await(file.read(buffer, 0));
      }

      assertThat(new String(buffer.array(), 0, count, UTF_8)).isEqualTo("hello");
    }
  }

  @Test
  void aThrowAtTheCallAndAReportedFailureBothFailTheThunk() throws Exception {
    var channel = AsynchronousFileChannel.open(Files.createFile(folder.resolve("note")), READ);
    FileThunks file = FileThunks.wrap(channel);
    Thunk<Integer> write = file.write(buffer, 0);

    assertThrows(NonWritableChannelException.class, write::await);
    channel.close();
    assertThrows(ClosedChannelException.class, file.read(buffer, 0)::await);
  }

  @Test
  void acceptsConnectsWritesAndReads() throws Exception {
    InetSocketAddress address = ANY_PORT;
    ServerThunks server = ServerThunks.open().bind(address);
    try (var listening = server.unwrap();
        var channel = AsynchronousSocketChannel.open()) {
      SocketThunks client = SocketThunks.wrap(channel);
      await(client.connect(listening.getLocalAddress()));
      await(client.write(UTF_8.encode("!")));
      int count;

      SocketThunks socket = await(server.accept());
      try {
        count = await(socket.read(buffer));
      } finally {
        socket.unwrap().close();
      }

      assertThat(count).isEqualTo(1);
      assertThat(buffer.get(0)).isEqualTo((byte) '!');
    }
  }

  @Test
  void aRefusedConnectionIsThrownAsItself() throws Exception {
    try (Socket notListening = new Socket();
        var client = AsynchronousSocketChannel.open()) {
      notListening.bind(ANY_PORT);
      SocketThunks socket = SocketThunks.wrap(client);

      assertThrows(
          ConnectException.class, socket.connect(notListening.getLocalSocketAddress())::await);
    }
  }

  @Test
  void cancellingAReadClosesTheSocket() throws Exception {
    try (var server = AsynchronousServerSocketChannel.open().bind(ANY_PORT);
        var client = AsynchronousSocketChannel.open()) {
      SocketThunks socket = SocketThunks.wrap(client);
      await(socket.connect(server.getLocalAddress()));
      CompletableFuture<Integer> reading = socket.read(buffer).start();
      assertThat(client.isOpen()).isTrue();

      reading.cancel(true);

      assertThat(client.isOpen()).isFalse();
    }
  }

  @Test
  void anAcceptThatWasGivenUpStaysPendingAndItsConnectionIsDiscarded() throws Exception {
    try (var server = AsynchronousServerSocketChannel.open().bind(ANY_PORT);
        Socket client = new Socket()) {
      Thunk<SocketThunks> accept = ServerThunks.wrap(server).accept();

      accept.start().cancel(true);

      assertThrows(AcceptPendingException.class, accept::await);
      client.connect(server.getLocalAddress());
      assertThat(client.getInputStream().read()).isEqualTo(-1);
    }
  }
}
