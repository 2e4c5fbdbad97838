package dev.thunkify.libraries.camel;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import org.apache.camel.AsyncCallback;
import org.apache.camel.AsyncProcessor;
import org.apache.camel.AsyncProducer;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePattern;
import org.apache.camel.Message;
import org.apache.camel.RollbackExchangeException;

/** The callback is told only that the work is done. The outcome is in the exchange. */
@Thunkify(of = AsyncProcessor.class, only = "process(Exchange, AsyncCallback)")
final class CamelAdapters {
  private CamelAdapters() {}

  @Thunkify.Adapter(methods = "process")
  static AsyncCallback done(Callback<Message> callback, Exchange exchange) {
    callback.onCancel(() -> exchange.setRollbackOnly(true));
    return sync -> {
      if (exchange.getException() != null) {
        callback.fail(exchange.getException());
      } else if (exchange.isRollbackOnly() || exchange.isRollbackOnlyLast()) {
        callback.fail(new RollbackExchangeException(exchange));
      } else {
        callback.succeed(exchange.getMessage());
      }
    };
  }

  /** Makes a new exchange for each run, and asks for the route's reply. */
  static Thunk<Message> request(AsyncProducer producer, Object body) {
    return Thunk.defer(
        () -> {
          Exchange exchange = producer.getEndpoint().createExchange(ExchangePattern.InOut);
          exchange.getMessage().setBody(body);
          return AsyncProcessorThunks.wrap(producer).process(exchange);
        });
  }
}
