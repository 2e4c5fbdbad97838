package dev.thunkify.coverage.hazelcast;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import com.hazelcast.spi.impl.AbstractDistributedObject;
import com.hazelcast.topic.ITopic;
import com.hazelcast.topic.Message;
import dev.thunkify.events.Cursor;
import java.io.Serializable;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HazelcastTest {
  private static HazelcastInstance member;

  record Parse(String text) implements Callable<Integer>, Serializable {
    @Override
    public Integer call() {
      return Integer.valueOf(text);
    }
  }

  @BeforeAll
  static void start() {
    Config config = new Config();
    config.setProperty("hazelcast.phone.home.enabled", "false");
    config.setProperty("hazelcast.logging.type", "none");
    config.setProperty("hazelcast.partition.count", "1");
    config.setProperty("hazelcast.socket.bind.any", "false");
    config.setProperty("hazelcast.local.localAddress", "127.0.0.1");
    config.getNetworkConfig().setPort(0);
    config.getNetworkConfig().getJoin().getAutoDetectionConfig().setEnabled(false);
    config.getNetworkConfig().getJoin().getMulticastConfig().setEnabled(false);
    config.getMetricsConfig().setEnabled(false);
    member = Hazelcast.newHazelcastInstance(config);
  }

  @AfterAll
  static void stop() {
    member.getLifecycleService().terminate();
  }

  @Test
  void aTaskGivesItsResultOrItsFailure() throws Exception {
    IExecutorServiceThunks executor =
        IExecutorServiceThunks.wrap(member.getExecutorService("tasks"));

    assertThat(executor.submit(new Parse("7")).await()).isEqualTo(7);
    // Hazelcast itself reports the ExecutionException.
    assertThat(assertThrows(ExecutionException.class, executor.submit(new Parse("x"))::await))
        .hasCauseThat()
        .isInstanceOf(NumberFormatException.class);
    assertThat(executor.submitToAllMembers(new Parse("7")).await().values()).containsExactly(7);
  }

  @Test
  void eachMethodOfAListenerIsAKindOfItem() throws Exception {
    IMap<String, Integer> map = member.getMap("prices");

    try (var changes = IMapThunks.wrap(map).addEntryListener(true).open()) {
      map.put("tea", 3);
      map.remove("tea");

      assertThat(changes.take()).isInstanceOf(IMapThunks.EntryListenerEvent.EntryAdded.class);
      assertThat(changes.take()).isInstanceOf(IMapThunks.EntryListenerEvent.EntryRemoved.class);
    }
  }

  @Test
  void leavingRemovesTheListenerByItsId() throws Exception {
    ITopic<String> topic = member.getTopic("news");

    try (Cursor<Message<String>> news = ITopicThunks.wrap(topic).addMessageListener().open()) {
      topic.publish("hello");
      assertThat(news.take().getMessageObject()).isEqualTo("hello");
      assertThat(listenersOf(topic)).isEqualTo(1);
    }

    assertThat(listenersOf(topic)).isEqualTo(0);
  }

  private static int listenersOf(ITopic<?> topic) {
    return ((AbstractDistributedObject<?>) topic)
        .getNodeEngine()
        .getEventService()
        .getRegistrations(topic.getServiceName(), topic.getName())
        .size();
  }
}
