package good.cancellation;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.Iterator;
import java.util.UUID;
import java.util.function.Consumer;

/** Ways to stop that need to be given something. */
public interface Stops {
  interface AnyListener {}

  interface Listener extends AnyListener {
    void onItem(String item);
  }

  interface Subscription {
    void unsubscribe();
  }

  @Thunkify(events = {"addTopicListener", "listen", "bind", "addHandler", "addValueListener", "subscribe", "watch", "walk"})
  interface Twins {
    interface Registration {
      void remove();
    }

    UUID addTopicListener(Listener listener);

    boolean removeTopicListener(UUID id);

    Registration listen(Listener listener);

    void bind(String name, Listener listener);

    void unbind(String name, Listener listener);

    void addHandler(Listener listener);

    void removeHandler(AnyListener handler);

    void addValueListener(Listener listener);

    void removeListener(Listener listener);

    Subscription subscribe(String subject, Listener listener);

    void unsubscribe(Subscription subscription);

    /** Nobody knows whether unwatch wants the path or what this returns. */
    String watch(String path, Listener listener);

    void unwatch(String which);

    /** The remove of an iterator does not unsubscribe. */
    Iterator<String> walk(Listener listener);
  }

  @Thunkify(events = "hear", cancel = "off")
  interface Named {
    void hear(String event, Listener listener);

    long after(int millis, Callback<String> done);

    void get(UUID request, Callback<String> done);

    void off(String event, AnyListener listener);

    void off(Listener listener);

    void off(long timer);

    void off(UUID request);
  }

  @Thunkify(events = "hear", cancel = "drop(Listener)")
  interface Overloaded {
    Subscription hear(String event, Listener listener);

    void drop();

    void drop(Listener listener);
  }

  @Thunkify(cancel = "abort")
  interface OnHandle {
    interface Ticket {
      void cancel();

      void abort(String key);
    }

    Ticket get(String key, Callback<String> done);
  }

  @Thunkify(cancel = "forget")
  interface Waiting {
    void next(Callback<String> done);

    /** This gets no form of its own. */
    void forget(Callback<String> done);
  }

  @Thunkify(only = "addListener")
  interface Pending<V> {
    V get() throws Exception;

    boolean isDone();

    boolean cancel(boolean interrupt);

    Pending<V> addListener(Consumer<? super Pending<V>> listener);
  }
}
