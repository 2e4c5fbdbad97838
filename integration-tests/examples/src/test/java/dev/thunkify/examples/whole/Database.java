package dev.thunkify.examples.whole;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

/** Opens sessions. */
@Thunkify(deep = true, discard = "close")
public interface Database {
  void connect(String user, Callback<Session> callback);
}
