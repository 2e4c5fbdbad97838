package dev.thunkify.libraries.camel;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import org.apache.camel.AsyncCallback;
import org.apache.camel.AsyncProcessor;
import org.apache.camel.Exchange;
import org.apache.camel.Message;

/** The callback is told only that the work is done. The outcome is in the exchange. */
@Thunkify(of = AsyncProcessor.class)
final class CamelAdapters {
  private CamelAdapters() {}

  @Thunkify.Adapter(methods = "process")
  static AsyncCallback done(Callback<Message> callback, Exchange exchange) {
    return sync -> callback.done(exchange.getException(), exchange.getMessage());
  }
}
