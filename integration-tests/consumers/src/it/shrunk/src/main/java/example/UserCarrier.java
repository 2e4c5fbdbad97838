package example;

import dev.thunkify.ContextCarrier;
import java.util.concurrent.Executor;

/** Carries the user's name. Only a file under META-INF/services refers to this class. */
public final class UserCarrier implements ContextCarrier {
  @Override
  public Executor capture() {
    String user = Main.USER.get();
    return task -> {
      String before = Main.USER.get();
      Main.USER.set(user);
      try {
        task.run();
      } finally {
        Main.USER.set(before);
      }
    };
  }
}
