package dev.thunkify.coverage.paho;

import static dev.thunkify.Thunkify.Context.BEFORE;

import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttAsyncClient;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttMessageListener;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttMessage;

/** Paho acknowledges a message when its listener returns, so these suit QoS 0 or manual acks. */
@Thunkify(
    of = IMqttAsyncClient.class,
    name = "MqttMessages",
    only = "setCallback",
    events = {
      "setCallback",
      "subscribe(String, int, Object, IMqttActionListener, IMqttMessageListener)"
    },
    cancel = "unsubscribe(String)")
final class MessageAdapters {
  private MessageAdapters() {}

  @Thunkify.Adapter(unsubscribes = true)
  static MqttCallback all(Emitter<MqttMessage> emitter, IMqttAsyncClient client) {
    emitter.onClose(() -> client.setCallback(null));
    return new MqttCallback() {
      @Override
      public void messageArrived(String topic, MqttMessage message) {
        emitter.emit(message);
      }

      @Override
      public void connectionLost(Throwable cause) {
        emitter.fail(cause);
      }

      @Override
      public void deliveryComplete(IMqttDeliveryToken token) {}
    };
  }

  @Thunkify.Adapter
  static IMqttMessageListener ofTopic(Emitter<MqttMessage> emitter) {
    return (topic, message) -> emitter.emit(message);
  }

  @Thunkify.Adapter(context = BEFORE)
  static IMqttActionListener subscribed(Emitter<MqttMessage> emitter) {
    return new IMqttActionListener() {
      @Override
      public void onSuccess(IMqttToken token) {}

      @Override
      public void onFailure(IMqttToken token, Throwable error) {
        emitter.fail(error);
      }
    };
  }
}
