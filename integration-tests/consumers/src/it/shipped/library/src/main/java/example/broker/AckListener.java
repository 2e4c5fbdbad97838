package example.broker;

import dev.thunkify.Thunkify;

/** Hears whether the broker took a message. */
@Thunkify.Shape(success = "onAck", failure = "onRefused")
public interface AckListener {
  /**
   * Says that the message is stored.
   *
   * @param offset its position in the topic
   */
  void onAck(long offset);

  /**
   * Says that the message is not stored.
   *
   * @param reason why not
   */
  void onRefused(String reason);
}
