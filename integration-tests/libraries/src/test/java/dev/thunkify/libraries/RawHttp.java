package dev.thunkify.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** A client that can send part of a request, and then stall or hang up. */
public final class RawHttp implements AutoCloseable {
  private final Socket socket;

  /** Posts {@code body}, having announced {@code length} bytes. */
  public RawHttp(int port, int length, String body) throws IOException {
    socket = new Socket(InetAddress.getByName("127.0.0.1"), port);
    send(
        "POST / HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\nContent-Length: "
            + length
            + "\r\n\r\n"
            + body);
  }

  public void send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  public void hangUp() throws IOException {
    socket.shutdownOutput();
  }

  /** All that the server sends until it closes the connection. */
  public String response() throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
