package dev.thunkify.libraries;

import java.util.Map;
import org.apache.curator.test.InstanceSpec;
import org.apache.curator.test.TestingServer;

/** Starts ZooKeeper servers in this process. */
public final class LoopbackZooKeeper {
  private LoopbackZooKeeper() {}

  public static TestingServer start() throws Exception {
    Map<String, Object> loopback = Map.of("clientPortAddress", "127.0.0.1");
    return new TestingServer(
        new InstanceSpec(null, -1, -1, -1, true, -1, -1, -1, loopback, "127.0.0.1"), true);
  }
}
