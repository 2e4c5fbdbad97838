package example;

import example.broker.TopicThunks;

final class Forgotten {
  void greet(TopicThunks topic) {
    topic.send("hello");
  }
}
