package example.broker;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

/** Opens sessions with a message broker. */
@Thunkify(deep = true, discard = "close")
public interface Broker {
  /**
   * Opens a session.
   *
   * @param user who logs in
   * @param callback gets the session, which must be closed
   */
  void connect(String user, Callback<Session> callback);
}
