package good.reach;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The shapes that give way. */
public final class Yielding {
  private Yielding() {}

  public static final class Unit {
    public static final Unit INSTANCE = new Unit();

    private Unit() {}
  }

  public static final class Session {}

  public interface Received {
    void handle(Session session, String text);
  }

  public interface Broken {
    void error(Session session, IOException error);
  }

  public interface Replied {
    Void onSuccess(String value);

    Void onFailure(Throwable error);
  }

  @Thunkify
  public interface Alone {
    void unit(BiFunction<String, Throwable, Unit> done);

    void pair(Function<String, Unit> ok, Function<Throwable, Void> failed);

    void reply(Replied replied);

    void receive(Received ok, Broken failed);

    void receivePartial(Received ok, Broken failed);

    void reply(BiFunction<String, Throwable, Void> done);

    void twice(Replied one, Replied other);
  }

  @Thunkify
  @Thunkify(of = Crowded.class, name = "CrowdedView")
  public interface Crowded {
    void get(String key, BiFunction<String, Throwable, Void> done);

    void get(Object key, BiConsumer<Integer, Throwable> done);

    void get(boolean fresh, int attempts, BiFunction<String, Throwable, Void> done);

    void copy(Replied progress, Callback<Long> done);
  }
}
