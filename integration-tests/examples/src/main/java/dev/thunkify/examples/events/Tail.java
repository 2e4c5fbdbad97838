package dev.thunkify.examples.events;

import dev.thunkify.Thunkify;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

/** Follows a page that goes on and on. */
@Thunkify(events = "lines")
public interface Tail {
  /**
   * Reads a page line by line.
   *
   * @param url an HTTP address
   * @param subscriber gets each line as it arrives
   * @return the exchange, which fails if there is no connection
   */
  CompletableFuture<?> lines(URI url, Flow.Subscriber<String> subscriber);
}
