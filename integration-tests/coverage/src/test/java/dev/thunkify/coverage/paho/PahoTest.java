package dev.thunkify.coverage.paho;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test plays the broker's part, packet by packet. */
class PahoTest {
  private static final int CONNECTION_ACCEPTED = 0;
  private static final int NOT_AUTHORIZED = 5;

  private ServerSocket broker;
  private Socket peer;
  private MqttAsyncClient client;
  private IMqttAsyncClientThunks mqtt;

  @BeforeEach
  void start() throws Exception {
    broker = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    client =
        new MqttAsyncClient(
            "tcp://127.0.0.1:" + broker.getLocalPort(), "test", new MemoryPersistence());
    mqtt = IMqttAsyncClientThunks.wrap(client);
  }

  @AfterEach
  void stop() throws Exception {
    if (client.isConnected()) {
      client.disconnectForcibly(0, 0, false);
    }
    peer.close();
    broker.close();
  }

  @Test
  void aPublicationEndsAtItsAcknowledgement() throws Exception {
    connect(CONNECTION_ACCEPTED).get();
    CompletableFuture<?> published = mqtt.publish("t", new byte[0], 1, false).start();
    byte[] packet = receive();
    assertThat(published.isDone()).isFalse();

    peer.getOutputStream().write(new byte[] {0x40, 2, packet[3], packet[4]});

    published.get();
  }

  @Test
  void aRefusedConnectionIsAFailure() throws Exception {
    ExecutionException failure =
        assertThrows(ExecutionException.class, connect(NOT_AUTHORIZED)::get);

    assertThat(((MqttException) failure.getCause()).getReasonCode()).isEqualTo(NOT_AUTHORIZED);
  }

  @Test
  void givingUpRemovesTheMessage() throws Exception {
    connect(CONNECTION_ACCEPTED).get();
    CompletableFuture<?> published = mqtt.publish("t", new byte[0], 1, false).start();
    receive();
    assertThat(client.getPendingDeliveryTokens()).hasLength(1);

    published.cancel(true);

    assertThat(client.getPendingDeliveryTokens()).isEmpty();
  }

  private CompletableFuture<?> connect(int answer) throws IOException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1); // Or it tries again with 3.1.
    CompletableFuture<?> connected = mqtt.connect(options).start();
    peer = broker.accept();
    receive();
    peer.getOutputStream().write(new byte[] {0x20, 2, 0, (byte) answer});
    return connected;
  }

  /** The body of a packet that is shorter than 128 bytes. */
  private byte[] receive() throws IOException {
    byte[] header = peer.getInputStream().readNBytes(2);
    return peer.getInputStream().readNBytes(header[1]);
  }
}
