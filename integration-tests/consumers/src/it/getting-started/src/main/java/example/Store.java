package example;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

/** Looks up text by key. */
@Thunkify
public interface Store {
  void get(String key, Callback<String> callback);
}
