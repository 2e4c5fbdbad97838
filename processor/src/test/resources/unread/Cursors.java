package unread;

import static dev.thunkify.Co.co;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;

class Cursors {
  Shelf shelf;

  Object neverClosed(ExecutorService pool, List<Events<String>> all) throws Exception {
    shelf.watch().open().stream().findFirst(); // DROPPED_CURSOR
    shelf.watch().open().stream(); // DROPPED_CURSOR
    co(() -> shelf.watch().open()).await(); // DROPPED_CURSOR
    pool.submit(shelf.watch()::open); // DROPPED_CURSOR
    all.forEach(Events::open); // DROPPED_CURSOR
    return shelf.watch().open().stream().mapToInt(String::length).limit(2).sum(); // DROPPED_CURSOR
  }

  Stream<String> closedOrReadToTheEnd(List<Events<String>> all) throws Exception {
    shelf.watch().open().stream().toList();
    shelf.watch().open().stream().limit(1).close();
    try (Stream<String> two = shelf.watch().open().stream().limit(2)) {
      two.count();
    }
    all.stream().flatMap(events -> events.open().stream().limit(1)).count();
    co(() -> shelf.watch().open()).await().close();
    Cursor<String> cursor = shelf.watch().open();
    cursor.close();
    return shelf.watch().open().stream().limit(2);
  }
}
