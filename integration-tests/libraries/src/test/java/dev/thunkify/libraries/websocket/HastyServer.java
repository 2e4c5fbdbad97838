package dev.thunkify.libraries.websocket;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.util.Base64;

/** A WebSocket server that can join its handshake to its close, and reads only when asked. */
final class HastyServer implements AutoCloseable {
  /** The first byte of a close frame. */
  static final int CLOSE = 0x88;

  private static final int TEXT = 0x81;

  /** RFC 6455 has a server hash this after the client's key. */
  private static final String GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
  private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
  private Socket socket;

  HastyServer() throws IOException {}

  String url() {
    return "ws://127.0.0.1:" + server.getLocalPort();
  }

  /** Takes one client. Its handshake goes out with the next write. */
  void accept() throws Exception {
    socket = server.accept();
    unsent.write(handshake(key(socket.getInputStream())).getBytes(US_ASCII));
  }

  void sendAndClose(char text) throws IOException {
    unsent.write(new byte[] {(byte) TEXT, 1, (byte) text});
    unsent.write(new byte[] {(byte) CLOSE, 2, (byte) (1000 >> 8), (byte) 1000});
    flush();
  }

  /** Closes as JavaScript's {@code close()} does when it is given no arguments. */
  void sendAndCloseWithoutStatus(char text) throws IOException {
    unsent.write(new byte[] {(byte) TEXT, 1, (byte) text, (byte) CLOSE, 0});
    flush();
  }

  void flush() throws IOException {
    unsent.writeTo(socket.getOutputStream());
    unsent.reset();
  }

  /** Gives the first byte that the client sends, or -1 if it only hangs up. */
  int answer() throws IOException {
    return socket.getInputStream().read();
  }

  private static String key(InputStream in) throws IOException {
    StringBuilder request = new StringBuilder();
    while (request.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new IOException("The client left during its request");
      }
      request.append((char) next);
    }
    return request.toString().split("(?i)Sec-WebSocket-Key: ")[1].lines().findFirst().orElseThrow();
  }

  private static String handshake(String key) throws Exception {
    byte[] hash = MessageDigest.getInstance("SHA-1").digest((key + GUID).getBytes(US_ASCII));
    return "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
        + ("Sec-WebSocket-Accept: " + Base64.getEncoder().encodeToString(hash) + "\r\n\r\n");
  }

  @Override
  public void close() throws IOException {
    server.close();
    if (socket != null) {
      socket.close();
    }
  }
}
