package released.app;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.IOException;
import java.util.function.Consumer;

@Thunkify(cancel = "stop")
public interface Feed<T> {
  void follow(@Thunkify.Listener Consumer<? super T> listener);

  void replay(int count, Emitter<? super T> emitter);

  void next(Callback<T> callback);

  /** Stays a plain method, with this very return type. */
  Feed<T> copy();

  void stop() throws IOException;
}
