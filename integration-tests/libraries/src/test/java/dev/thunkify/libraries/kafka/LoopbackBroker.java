package dev.thunkify.libraries.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;

/** A real Kafka broker with its controller, in this process. */
final class LoopbackBroker implements AutoCloseable {
  private final String address;
  private final KafkaRaftServer server;

  LoopbackBroker(Path folder) throws IOException {
    String controller;
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (ServerSocket one = new ServerSocket(0, 1, loopback);
        ServerSocket two = new ServerSocket(0, 1, loopback)) {
      address = "127.0.0.1:" + one.getLocalPort();
      controller = "127.0.0.1:" + two.getLocalPort();
    }
    Properties config = new Properties();
    config.put("process.roles", "broker,controller");
    config.put("node.id", "1");
    config.put("controller.quorum.voters", "1@" + controller);
    config.put("controller.listener.names", "CONTROLLER");
    config.put("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controller);
    config.put("log.dirs", folder.resolve("log").toString());
    config.put("log.cleaner.dedupe.buffer.size", "2097152");
    config.put("auto.create.topics.enable", "false");
    config.put("controlled.shutdown.enable", "false");
    config.put("offsets.topic.replication.factor", "1");
    config.put("offsets.topic.num.partitions", "1");
    format(config, folder.resolve("server.properties"));
    server = new KafkaRaftServer(KafkaConfig.fromProps(config), Time.SYSTEM);
    server.startup();
  }

  private static void format(Properties config, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      config.store(out, null);
    }
    String[] command = {"format", "-t", Uuid.randomUuid().toString(), "-c", file.toString()};
    StorageTool.execute(command, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
  }

  /** The settings of a client of this broker, with further ones. */
  Map<String, Object> client(Map<String, ?> further) {
    Map<String, Object> settings = new HashMap<>(further);
    settings.put("bootstrap.servers", address);
    settings.put("enable.metrics.push", false);
    return settings;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
