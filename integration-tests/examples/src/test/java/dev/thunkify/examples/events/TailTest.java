package dev.thunkify.examples.events;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import dev.thunkify.examples.Printed;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TailTest {
  private static final Duration PAUSE = Duration.ofMillis(5);

  @Test
  void theDemoPrintsFiveLinesAndTheServerSeesItLeave() throws Exception {
    Printed printed = new Printed();

    Main.run(PAUSE, printed.stream());

    assertThat(printed.text())
        .matches(
            """
            tick 1
            tick 2
            tick 3
            tick 4
            tick 5
            The client has left the loop\\.
            The server saw it go, and stopped after \\d+ lines\\.
            """);
  }

  @Test
  void firstLeavesTheServerToo() throws Exception {
    TailThunks tail = TailThunks.wrap(Main.over(HttpClient.newHttpClient()));
    try (Ticker server = new Ticker(PAUSE)) {
      assertThat(tail.lines(server.url()).first().await()).isEqualTo("tick 1");
      assertThat(server.clientLeft().await()).isAtLeast(1);
    }
  }

  @Test
  void anErrorPageIsAFailureAndNotLines() throws Exception {
    TailThunks tail = TailThunks.wrap(Main.over(HttpClient.newHttpClient()));
    HttpServer empty = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    empty.start();
    try {
      URI url = URI.create("http://127.0.0.1:" + empty.getAddress().getPort() + "/");

      assertThat(assertThrows(Exception.class, tail.lines(url).toList()::await))
          .hasMessageThat()
          .contains("404");
    } finally {
      empty.stop(0);
    }
  }

  @Test
  void aFailureThatOnlyTheReturnedFutureHasEndsTheLoop() {
    IOException refused = new IOException("no connection");
    TailThunks tail = TailThunks.wrap((url, subscriber) -> CompletableFuture.failedFuture(refused));

    assertThat(assertThrows(IOException.class, tail.lines(URI.create("unused")).toList()::await))
        .isSameInstanceAs(refused);
  }
}
