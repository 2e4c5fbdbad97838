package released.app;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Each method succeeds if it is given true, and fails otherwise. */
@Thunkify
public interface Shapes {
  interface Own<T> extends Callback<T> {}

  interface Counted {
    void onCompletion(IOException error, int count);
  }

  interface Page<T extends CharSequence> {
    void done(T text, int hashCode, Exception error);
  }

  interface Pair<T> {
    void onSuccess(T value);

    void onFailure(Throwable error);
  }

  interface Cancellable<T> extends Pair<T> {
    void cancelled();
  }

  interface Promise<T> {
    default void succeeded(T value) {}

    default void failed(Throwable error) {}
  }

  abstract class Base {
    protected Base() {}

    protected abstract void done();

    public void failed(Exception error) {}
  }

  interface Attached<V, A> {
    void completed(V result, A attachment);

    void failed(Throwable error, A attachment);
  }

  interface Opened {
    void opened(Shapes source);

    void failed(Shapes source, Throwable error);
  }

  private static IOException unless(boolean ok) {
    return ok ? null : new IOException("no");
  }

  private static void either(boolean ok, Runnable success, Consumer<? super IOException> failure) {
    if (ok) {
      success.run();
    } else {
      failure.accept(unless(false));
    }
  }

  default void own(boolean ok, Own<String> done) {
    done.done(unless(ok), "own");
  }

  default void valueFirst(boolean ok, BiConsumer<? super String, ? super Throwable> done) {
    done.accept("value", unless(ok));
  }

  default void errorFirst(Counted done, boolean ok) {
    done.onCompletion(unless(ok), 2);
  }

  default <T extends CharSequence> void page(boolean ok, T text, Page<T> done) {
    done.done(text, 7, unless(ok));
  }

  default void pair(boolean ok, Pair<String> pair) {
    either(ok, () -> pair.onSuccess("pair"), pair::onFailure);
  }

  default void cancellable(boolean ok, Cancellable<String> pair) {
    either(ok, () -> pair.onSuccess("not cancelled"), error -> pair.cancelled());
  }

  default void promise(boolean ok, Promise<String> promise) {
    either(ok, () -> promise.succeeded("promise"), promise::failed);
  }

  default void base(boolean ok, Base base) {
    either(ok, base::done, base::failed);
  }

  default <A> void attached(boolean ok, A attachment, Attached<Integer, ? super A> handler) {
    either(ok, () -> handler.completed(4, attachment), error -> handler.failed(error, attachment));
  }

  default void open(boolean ok, Opened opened) {
    either(ok, () -> opened.opened(this), error -> opened.failed(this, error));
  }

  default void load(boolean ok, Consumer<String> loaded, Consumer<Throwable> failed, int tries) {
    either(ok, () -> loaded.accept("in " + tries), failed);
  }

  default void flush(boolean ok, Runnable flushed, Consumer<? super Exception> failed) {
    either(ok, flushed, failed);
  }

  default void split(boolean ok, BiConsumer<String, Integer> parts, Consumer<Throwable> failed) {
    either(ok, () -> parts.accept("left", 5), failed);
  }

  default void markedError(boolean ok, @Thunkify.Completion Consumer<Throwable> done) {
    done.accept(unless(ok));
  }

  default void markedTask(Runnable task, @Thunkify.Completion Runnable done) {
    task.run();
    done.run();
  }

  default void markedValue(@Thunkify.Completion Consumer<String> done) {
    done.accept("marked");
  }

  default void markedFunction(@Thunkify.Completion Function<String, Void> done) {
    done.apply("function");
  }

  default void onReady(@Thunkify.Completion Callback<String> done) {
    done.succeed("ready");
  }

  default boolean offer(boolean ok, Callback<String> done) {
    done.done(unless(ok), "taken");
    return true;
  }

  default Shapes chain(boolean ok, Callback<String> done) {
    done.done(unless(ok), "chained");
    return this;
  }
}
