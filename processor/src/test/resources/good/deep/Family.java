package good.deep;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

/** Deep wrappers that extend the wrappers of their parents. */
public final class Family {
  private Family() {}

  public interface Page {
    void done(String text, int total, Exception error);
  }

  @Thunkify(deep = true)
  public interface Node<T> {
    void value(Callback<T> done);

    void parent(Callback<Folder<T>> done);

    void page(Page done);

    default Node<T> refresh() {
      return this;
    }

    Node<T> copy();
  }

  @Thunkify(deep = true, cancel = "stop")
  public interface Folder<T> extends Node<T> {
    void child(String name, Callback<Node<T>> done);

    @Override
    Folder<T> copy();

    void stop();
  }

  /** Is not deep, so its form gives a plain session. */
  @Thunkify
  public interface Opener {
    void open(Callback<Database.Session> done);
  }

  @Thunkify(deep = true, discard = "close")
  public interface Archive extends Folder<String>, Opener {}

  /** Has a method with the signature of its parent's form. */
  @Thunkify(deep = true)
  public interface Blocking extends Opener {
    Database.Session open();
  }
}
