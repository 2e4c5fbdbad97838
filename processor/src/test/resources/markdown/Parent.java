package markdown;

import dev.thunkify.Callback;

/** Has a traditional comment. */
public interface Parent {
  /**
   * Stars *stay* as they are, and <b>HTML</b> counts.
   *
   * @param done hears <i>all</i>
   */
  void inherited(Callback<String> done);
}
