package dev.thunkify.examples.whole;

import dev.thunkify.Thunkify;

/** Leads to tables, and must be closed. */
@Thunkify(deep = true)
public interface Session extends AutoCloseable {
  Table table(String name);

  @Override
  void close();
}
