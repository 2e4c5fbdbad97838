package example.store;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

/** A resource that the store hands out. It is a class, so its wrapper is a view. */
@Thunkify
public final class Lock {
  /** Keeps the lock for longer. */
  public void renew(Callback<String> callback) {
    callback.succeed("renewed");
  }

  /** Gives the lock up. */
  public void release() {}
}
