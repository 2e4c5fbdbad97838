package unread;

import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;

import dev.thunkify.Thunk;
import java.util.List;
import java.util.concurrent.Future;

class Futures {
  Shelf shelf;

  void unheard(List<Thunk<String>> thunks) {
    shelf.put("a").start(); // DROPPED_FUTURE
    co(() -> shelf.put("a").await()).start(); // DROPPED_FUTURE
    shelf.put("a").start().thenAccept(System.out::println); // DROPPED_FUTURE
    thunks.forEach(Thunk::start); // DROPPED_FUTURE
    thunks.forEach(thunk -> thunk.start()); // DROPPED_FUTURE
  }

  Future<?> heard(List<Thunk<String>> thunks, Thread thread) {
    shelf.put("a").startDetached();
    shelf.put("a").start().join();
    shelf.put("a").start().cancel(true);
    shelf.put("a").start().thenApply(String::trim).whenComplete((value, error) -> {});
    shelf.put("a").recover(Throwable::toString).start();
    co(() -> {
          try {
            shelf.put("a").await();
          } catch (Exception e) {
            e.printStackTrace();
          }
        })
        .start();
    thunks.stream().map(Thunk::start).toList().forEach(future -> future.join());
    Future<String> unused = shelf.put("a").start();
    fork(shelf.put("a"));
    thread.start();
    return shelf.put("a").start().thenRun(() -> {});
  }
}
