package dev.thunkify.libraries.curator;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.libraries.LoopbackZooKeeper;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeoutException;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.CuratorFrameworkFactory;
import org.apache.curator.framework.listen.StandardListenerManager;
import org.apache.curator.framework.recipes.cache.CuratorCache;
import org.apache.curator.framework.recipes.cache.CuratorCacheListener;
import org.apache.curator.framework.recipes.cache.CuratorCacheListener.Type;
import org.apache.curator.retry.RetryOneTime;
import org.apache.curator.test.TestingServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CuratorTest {
  private static TestingServer server;
  private static CuratorFramework client;

  @BeforeAll
  static void start() throws Exception {
    server = LoopbackZooKeeper.start();
    client =
        CuratorFrameworkFactory.builder()
            .connectString(server.getConnectString())
            .ensembleTracker(false)
            .retryPolicy(new RetryOneTime(1))
            .build();
    client.start();
    client.blockUntilConnected();
  }

  @AfterAll
  static void stop() throws Exception {
    client.close();
    server.close();
  }

  @Test
  void hearsANodeThatExistedAndThenItsChanges() throws Exception {
    client.create().forPath("/config", "one".getBytes(UTF_8));

    try (CuratorCache cache = CuratorCache.build(client, "/config");
        var changes =
            NodeChangesThunks.wrap(new NodeChanges(cache.listenable())).addListener().open()) {
      cache.start();
      var created = changes.take();
      client.setData().forPath("/config", "two".getBytes(UTF_8));
      var changed = changes.take();
      client.delete().forPath("/config");
      var deleted = changes.take();

      assertThat(List.of(created.type(), changed.type(), deleted.type()))
          .containsExactly(Type.NODE_CREATED, Type.NODE_CHANGED, Type.NODE_DELETED)
          .inOrder();
      assertThat(new String(changed.childData1().getData(), UTF_8)).isEqualTo("one");
      assertThat(new String(changed.childData2().getData(), UTF_8)).isEqualTo("two");
    }
  }

  @Test
  void oneThreadCallsTheListenersOfAllOfAClientsCaches() throws Exception {
    client.create().forPath("/shared");
    BlockingQueue<Thread> threads = new LinkedBlockingQueue<>();

    try (CuratorCache one = CuratorCache.build(client, "/shared");
        CuratorCache other = CuratorCache.build(client, "/shared")) {
      for (CuratorCache cache : List.of(one, other)) {
        cache
            .listenable()
            .addListener((type, before, after) -> threads.add(Thread.currentThread()));
        cache.start();
      }

      assertThat(threads.take()).isSameInstanceAs(threads.take());
    }
  }

  @Test
  void closingTheCacheEndsNoLoopAndLeavingRemovesTheListener() throws Exception {
    CuratorCache cache = CuratorCache.build(client, "/quiet");
    var listeners = (StandardListenerManager<CuratorCacheListener>) cache.listenable();

    try (var changes = NodeChangesThunks.wrap(new NodeChanges(listeners)).addListener().open()) {
      cache.start();
      cache.close();

      assertThrows(TimeoutException.class, changes.ready().timeout(Duration.ofMillis(50))::await);
      assertThat(listeners.size()).isEqualTo(1);
    }

    assertThat(listeners.size()).isEqualTo(0);
  }
}
