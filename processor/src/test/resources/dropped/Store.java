package dropped;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;

@Thunkify
public interface Store {
  void put(String key, Callback<Void> callback);

  void flush(Callback<Void> callback);

  void verify(String key, Callback<Boolean> callback);

  /** Its wrapper drops the thunk that it returns. */
  Thunk<Void> refresh(Callback<Void> callback);
}
