package released.app;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.util.function.Consumer;
import released.library.Broker;

@Thunkify(
    of = Broker.class,
    events = {"watch", "addListener", "orders", "tokens", "count", "listen"},
    completion = Runnable.class,
    skip = "flush(int, Runnable)")
final class Adapters {
  private Adapters() {}

  @Thunkify.Adapter(methods = "listen")
  static Broker.Talk texts(Emitter<String> emitter, String prefix, Broker broker) {
    emitter.onClose(() -> broker.trail.add("hung up"));
    return new Broker.Talk() {
      @Override
      public boolean onText(String text) {
        return emitter.emit(prefix + text);
      }

      @Override
      public void onBye() {
        emitter.end();
      }
    };
  }

  @Thunkify.Adapter
  static Broker.Signal ofExchange(Callback<String> callback, Broker.Exchange exchange) {
    return inline -> callback.succeed(exchange.body);
  }

  @Thunkify.Adapter(methods = "status")
  static Consumer<Integer> status(Callback<Integer> callback) {
    return callback::succeed;
  }

  @Thunkify.Adapter(methods = "status")
  static Consumer<String> problem(Callback<?> callback) {
    return text -> callback.fail(new IllegalStateException(text));
  }
}
