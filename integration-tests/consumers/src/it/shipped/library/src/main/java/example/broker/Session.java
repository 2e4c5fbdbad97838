package example.broker;

import dev.thunkify.Thunkify;

/** One user's connection to the broker. */
@Thunkify(deep = true)
public interface Session extends AutoCloseable {
  /**
   * Gives a topic.
   *
   * @param name the name of the topic
   * @return the topic, which is created if it is new
   */
  Topic topic(String name);

  /** Logs out. */
  @Override
  void close();
}
