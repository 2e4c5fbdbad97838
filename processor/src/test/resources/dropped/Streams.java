package dropped;

import static dev.thunkify.Co.co;

import dev.thunkify.events.Events;
import dev.thunkify.events.Overflow;
import java.util.List;
import java.util.Map;

abstract class Streams {
  abstract Events<String> watch(String topic);

  void forgotten(List<String> topics) throws Exception {
    watch("a"); // DROPPED_EVENTS
    watch("a").buffer(1, Overflow.FAIL); // DROPPED_EVENTS
    topics.forEach(this::watch); // DROPPED_EVENTS
    topics.forEach(topic -> watch(topic)); // DROPPED_EVENTS
    co(() -> watch("a")).await(); // DROPPED_EVENTS
    watch("a").forEach(System.out::println); // DROPPED_THUNK
    try (var items = watch("a").open()) {
      items.ready(); // DROPPED_THUNK
    }
  }

  String neverClosed() throws Exception {
    watch("a").open(); // DROPPED_CURSOR
    for (String item : watch("a").open()) {} // DROPPED_CURSOR
    return watch("a").open().take(); // DROPPED_CURSOR
  }

  void used(Map<String, Events<String>> byTopic) throws Exception {
    watch("a").forEach(System.out::println).await();
    try (var items = watch("a").open()) {
      for (String item : items) {}
    }
    try (var items = watch("a").open().stream()) {
      items.count();
    }
    watch("a").open().close();
    byTopic.put("a", watch("a"));
    Tests.verify(this).watch("a");
  }
}
