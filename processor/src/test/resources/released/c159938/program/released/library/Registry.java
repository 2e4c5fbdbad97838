package released.library;

import java.util.List;

/** Stands for a library whose callbacks need adapters. */
public final class Registry {
  public interface Handler<E> {
    void handle(E event);
  }

  public record Result<T>(Throwable cause, T value) {}

  public interface Named {
    void processResult(int code, Object context, String name);
  }

  public interface Sized {
    void processResult(int code, Object context, int size);
  }

  public interface Observer<T> {
    void onNext(T item);

    void onError(Throwable error);

    void onCompleted();
  }

  public void read(String path, Handler<Result<String>> handler) {
    Throwable cause = path.isEmpty() ? new IllegalArgumentException("no path") : null;
    handler.handle(new Result<>(cause, "text of " + path));
  }

  public void create(String path, Named named, Object context) {
    named.processResult(0, context, path + " in " + context);
  }

  public void create(String path, Object context, Sized sized) {
    sized.processResult(0, context, path.length());
  }

  public void first(Observer<String> observer) {
    list(observer);
  }

  public void list(Observer<String> observer) {
    List.of("a", "b").forEach(observer::onNext);
    observer.onCompleted();
  }
}
