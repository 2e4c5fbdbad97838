package released.app;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.IOException;

@Thunkify
public interface Store {
  /** Looks up a key. */
  void get(String key, Callback<String> callback) throws IOException;

  default void size(Callback<Integer> callback) {
    callback.succeed(3);
  }

  /** Takes the signature that the thunk form of the method above would have. */
  default int size() {
    return 3;
  }

  default void join(Callback<String> callback, String... parts) {
    callback.succeed(String.join("+", parts));
  }

  @Thunkify.Skip
  default void watch(Callback<String> callback) {
    callback.succeed("watched");
  }

  @Thunkify
  record Cell<T>(T value) {
    public void read(Callback<T> callback) {
      callback.succeed(value);
    }
  }
}
