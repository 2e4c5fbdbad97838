package good.events;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.Closeable;
import java.util.function.Consumer;
import org.jspecify.annotations.NullMarked;

/** An API that calls the runtime's own callback many times. */
@NullMarked
@Thunkify(events = {"subscribe", "watch"})
public interface Ticker {
  void subscribe(String symbol, Callback<Integer> prices);

  void unsubscribe(Callback<Integer> prices);

  Closeable watch(Consumer<String> listener);

  Closeable watch(Callback<String> callback);
}
