package example.broker;

import dev.thunkify.Thunkify;

/** A named sequence of messages. */
@Thunkify
public interface Topic {
  /**
   * Appends a message.
   *
   * @param message the text, which the broker refuses if it is empty
   * @param listener hears the broker's answer
   */
  void send(String message, AckListener listener);
}
