package dev.thunkify.examples.whole;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

/** Looks values up. */
@Thunkify
public interface Table {
  void get(String key, Callback<String> callback);
}
