package dev.thunkify.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;

/** A client that can send part of a request, and then stall or hang up. */
public final class RawHttp implements AutoCloseable {
  private final Socket socket;
  private final OutputStream out;

  /** Posts {@code body}, having announced {@code length} bytes. */
  public RawHttp(int port, int length, String body) throws IOException {
    this(port, "Content-Length: " + length);
    send(body);
  }

  /** Posts the whole of {@code body}. */
  public RawHttp(int port, String contentType, byte[] body) throws IOException {
    this(port, "Content-Length: " + body.length + "\r\nContent-Type: " + contentType);
    out.write(body);
    out.flush();
  }

  private RawHttp(int port, String headers) throws IOException {
    socket = new Socket(InetAddress.getByName("127.0.0.1"), port);
    out = new BufferedOutputStream(socket.getOutputStream());
    out.write(
        ("POST / HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n" + headers + "\r\n\r\n")
            .getBytes(UTF_8));
  }

  public void send(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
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
