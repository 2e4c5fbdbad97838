package dev.thunkify.examples.whole;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

@Thunkify
public interface Table {
  void get(String key, Callback<String> callback);
}
