package dev.thunkify.examples.whole;

import dev.thunkify.Thunkify;

@Thunkify(deep = true)
public interface Session extends AutoCloseable {
  Table table(String name);

  @Override
  void close();
}
