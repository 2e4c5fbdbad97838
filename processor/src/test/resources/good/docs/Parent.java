package good.docs;

import dev.thunkify.Callback;
import java.io.IOException;

/** Has a comment to inherit. */
public interface Parent {
  /**
   * Comes from the parent.
   *
   * @param name a name
   * @param callback hears the value
   * @throws IOException if the name is unknown
   * @throws IllegalStateException only where nothing overrides it
   */
  void inherit(String name, Callback<String> callback) throws IOException;
}
