package dev.thunkify.libraries.zookeeper;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.zookeeper.CreateMode.EPHEMERAL;
import static org.apache.zookeeper.CreateMode.PERSISTENT;
import static org.apache.zookeeper.ZooDefs.Ids.OPEN_ACL_UNSAFE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.libraries.LoopbackZooKeeper;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.apache.curator.test.TestingServer;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.Op;
import org.apache.zookeeper.WatchedEvent;
import org.apache.zookeeper.Watcher;
import org.apache.zookeeper.ZooKeeper;
import org.apache.zookeeper.data.Stat;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ZooKeeperTest {
  private static final byte[] DATA = "one".getBytes(UTF_8);

  private static TestingServer server;
  private static ZooKeeper zooKeeper;

  private final ZooKeeperThunks zk = ZooKeeperThunks.wrap(zooKeeper);

  @BeforeAll
  static void start() throws Exception {
    server = LoopbackZooKeeper.start();
    CountDownLatch connected = new CountDownLatch(1);
    zooKeeper = new ZooKeeper(server.getConnectString(), 60_000, event -> connected.countDown());
    connected.await();
  }

  @AfterAll
  static void stop() throws Exception {
    zooKeeper.close();
    server.close();
  }

  @Test
  void createsReadsAndUpdatesANode() throws Exception {
    byte[] update = "two".getBytes(UTF_8);

    String path = await(zk.create("/config", DATA, OPEN_ACL_UNSAFE, PERSISTENT));
    WithStat<byte[]> node = await(zk.getData(path, false));
    Stat updated = await(zk.setData(path, update, node.stat().getVersion()));

    assertThat(node.value()).isEqualTo(DATA);
    assertThat(updated.getVersion()).isEqualTo(1);
    assertThat(await(zk.getACL(path, new Stat())).value()).isEqualTo(OPEN_ACL_UNSAFE);
    assertThrows(KeeperException.BadVersionException.class, zk.setData(path, update, 0)::await);
  }

  @Test
  void aSuffixTellsApartOverloadsThatDifferOnlyInTheirCallback() throws Exception {
    WithStat<String> parent = await(zk.createWithStat("/team", DATA, OPEN_ACL_UNSAFE, PERSISTENT));
    await(zk.create("/team/a", DATA, OPEN_ACL_UNSAFE, EPHEMERAL));

    assertThat(parent.value()).isEqualTo("/team");
    assertThat(parent.stat().getDataLength()).isEqualTo(DATA.length);
    assertThat(await(zk.getChildren("/team", false))).containsExactly("a");
    assertThat(await(zk.getChildrenWithStat("/team", false)).stat().getNumChildren()).isEqualTo(1);
    assertThat(await(zk.getAllChildrenNumber("/team"))).isEqualTo(1);
    assertThat(await(zk.getEphemerals("/team"))).containsExactly("/team/a");
  }

  @Test
  void aStatusCodeBecomesItsExceptionWithThePath() {
    KeeperException failure =
        assertThrows(KeeperException.NoNodeException.class, zk.getData("/missing", false)::await);

    assertThat(failure.getPath()).isEqualTo("/missing");
  }

  @Test
  void aStatusCodeThatTheClientDoesNotKnowIsAFailure() {
    CompletableFuture<String> outcome = new CompletableFuture<>();

    ZooKeeperAdapters.name((error, name) -> outcome.completeExceptionally(error))
        .processResult(-9999, "/new", null, null);

    assertThrows(IllegalArgumentException.class, () -> await(outcome));
  }

  @Test
  void aThrowAtTheCallFailsTheThunk() {
    assertThrows(IllegalArgumentException.class, zk.getData("no slash", false)::await);
  }

  @Test
  void anAwaitInAWatcherHoldsUpItsOwnAnswer() throws Exception {
    CompletableFuture<Object> outcome = new CompletableFuture<>();
    Thunk<Object> nested = zk.exists("/", false).timeout(Duration.ofMillis(100)).map(stat -> stat);
    await(zk.exists("/nested", event -> outcome.complete(nested.recover(error -> error).join())));

    await(zk.create("/nested", DATA, OPEN_ACL_UNSAFE, PERSISTENT));

    assertThat(outcome.get()).isInstanceOf(TimeoutException.class);
  }

  @Test
  void aWatcherStaysAnArgument() throws Exception {
    CompletableFuture<WatchedEvent> event = new CompletableFuture<>();

    assertThat(await(zk.exists("/watched", event::complete))).isEmpty();
    assertThat(await(zk.multi(List.of(Op.create("/watched", DATA, OPEN_ACL_UNSAFE, PERSISTENT)))))
        .hasSize(1);

    assertThat(event.get().getType()).isEqualTo(Watcher.Event.EventType.NodeCreated);
    assertThat(await(zk.exists("/watched", false))).isPresent();
    await(zk.delete("/watched", -1));
    assertThat(await(zk.exists("/watched", false))).isEmpty();
  }
}
