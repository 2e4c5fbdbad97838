package dev.thunkify.coverage;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thunkify.Thunk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/** An HTTP server on loopback that gives one answer to every request, and sees a client leave. */
public final class Site implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
  private final CountDownLatch asked = new CountDownLatch(1);
  private final CountDownLatch left = new CountDownLatch(1);

  private Site(String answer, boolean staysOpen) throws IOException {
    Thread thread = new Thread(() -> serve(answer, staysOpen), "site");
    thread.setDaemon(true);
    thread.start();
  }

  public static Site answering(int status, String body) throws IOException {
    return new Site(head(status) + "Content-Length: " + body.length() + "\r\n\r\n" + body, false);
  }

  /** Sends the start of a body, and never the rest. */
  public static Site streaming(String start) throws IOException {
    String chunk = Integer.toHexString(start.length()) + "\r\n" + start + "\r\n";
    return new Site(head(200) + "Transfer-Encoding: chunked\r\n\r\n" + chunk, true);
  }

  public static Site dropping() throws IOException {
    return new Site("", false);
  }

  public static Site hanging() throws IOException {
    return new Site("", true);
  }

  public int port() {
    return server.getLocalPort();
  }

  public String url() {
    return "http://127.0.0.1:" + port() + "/";
  }

  /** Cancels the run once its request is here, and returns when its connection has been closed. */
  public void giveUpOn(Thunk<?> call) throws InterruptedException {
    CompletableFuture<?> run = call.start();
    asked.await();
    assertThat(run.cancel(true)).isTrue();
    awaitDisconnection();
  }

  public void awaitDisconnection() throws InterruptedException {
    left.await();
  }

  private void serve(String answer, boolean staysOpen) {
    while (!server.isClosed()) {
      try (Socket client = server.accept()) {
        InputStream request = client.getInputStream();
        StringBuilder head = new StringBuilder();
        for (int next = 0; next >= 0 && head.indexOf("\r\n\r\n") < 0; head.append((char) next)) {
          next = request.read();
        }
        client.getOutputStream().write(answer.getBytes(UTF_8));
        asked.countDown();
        if (!staysOpen) {
          client.shutdownOutput();
        }
        request.transferTo(OutputStream.nullOutputStream());
      } catch (IOException gone) {
        // A reset is one way to leave.
      }
      left.countDown();
    }
  }

  private static String head(int status) {
    return "HTTP/1.1 "
        + status
        + " Status\r\nConnection: close\r\nContent-Type: application/json\r\n";
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
