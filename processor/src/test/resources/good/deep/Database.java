package good.deep;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** An author's own API of several interfaces, which hand out one another. */
@NullMarked
@Thunkify(deep = true, discard = "close")
public interface Database {
  /** Makes a database. */
  static Database of(Database template) {
    return template;
  }

  /**
   * Opens a session.
   *
   * @param name whose it is
   * @param done hears the new session
   * @throws IOException if the database is shut
   */
  void connect(String name, Callback<Session> done) throws IOException;

  Closeable sessions(@Thunkify.Listener Consumer<Session> listener);

  void count(Callback<Integer> done);

  void all(Callback<List<Session>> done);

  @Nullable Session current();

  Database timeout(int seconds);

  default Database patient() {
    return timeout(60);
  }

  void release(Resource resource, Runnable after);

  void releaseAll(Resource... resources);

  <R extends Resource> void mark(R resource);

  <R extends Resource> R touch(R resource);

  void commit(Session session, Callback<Boolean> done);

  Report report();

  /** Has no wrapper, but a subtype has. */
  interface Resource {}

  @Thunkify(deep = true)
  interface Session extends Resource, Closeable {
    <T> void table(Class<T> type, Callback<Table<T>> done);

    Table<? extends Number> numbers();

    @SuppressWarnings("rawtypes")
    Table raw();

    Database database();
  }

  /** Is not deep itself. */
  @Thunkify
  interface Table<T> {
    void first(Callback<T> done);

    Session session();
  }

  /** Its wrapper is a view. */
  @Thunkify
  final class Report {
    public void render(Callback<String> done) {
      done.succeed("report");
    }
  }
}
