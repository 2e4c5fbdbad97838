package dev.thunkify.examples.events;

import dev.thunkify.events.Cursor;
import java.io.PrintStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** Follows an endless page in a {@code for} loop, and leaves it with {@code break}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    run(Duration.ofMillis(400), System.out);
  }

  static void run(Duration pause, PrintStream out) throws Exception {
    TailThunks tail = TailThunks.wrap(over(HttpClient.newHttpClient()));
    try (Ticker server = new Ticker(pause)) {
      try (Cursor<String> lines = tail.lines(server.url()).open()) {
        for (String line : lines) {
          out.println(line);
          if (line.equals("tick 5")) {
            break;
          }
        }
      } // unsubscribes
      out.println("The client has left the loop.");
      int sent = server.clientLeft().timeout(Duration.ofSeconds(30)).await();
      out.println("The server saw it go, and stopped after " + sent + " lines.");
    }
  }

  static Tail over(HttpClient client) {
    return (url, subscriber) ->
        client.sendAsync(
            HttpRequest.newBuilder(url).build(),
            response -> {
              if (response.statusCode() != 200) {
                throw new IllegalStateException("The server answered " + response.statusCode());
              }
              return BodyHandlers.fromLineSubscriber(subscriber).apply(response);
            });
  }
}
