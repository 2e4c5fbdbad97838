import static dev.thunkify.Co.co;

import dev.thunkify.Callback;
import dev.thunkify.ContextCarrier;
import dev.thunkify.Thunk;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** The carrier in docs/recipes/context.md. It needs Java 25, so ScopedValueTest compiles it. */
public final class UserCarrier implements ContextCarrier {
  public static final ScopedValue<String> USER = ScopedValue.newInstance();

  @Override
  public Executor capture() {
    return ScopedValue.where(USER, USER.orElse("nobody"))::run;
  }

  /** Returns the user that a start, a body, and a function of somebody else's run see. */
  public static List<String> look() throws Exception {
    List<Callback<String>> pending = new ArrayList<>();
    CompletableFuture<String> other =
        Thunk.<String>create(pending::add).map(value -> user()).start();
    return ScopedValue.where(USER, "ada")
        .call(
            () -> {
              String inStart = Thunk.<String>create(callback -> callback.succeed(user())).await();
              String inBody = co(UserCarrier::user).await();
              pending.get(0).succeed("");
              return List.of(inStart, inBody, other.get());
            });
  }

  private static String user() {
    return USER.orElse("unbound");
  }
}
