/** Eclipse Paho's MQTT client. */
@Thunkify(
    of = IMqttAsyncClient.class,
    only = {
      "connect",
      "disconnect",
      "publish",
      "subscribe(String, int, Object, IMqttActionListener)",
      "unsubscribe"
    },
    cancel = "removeMessage")
@Thunkify.Shape(
    of = IMqttActionListener.class,
    success = "onSuccess",
    failure = "onFailure",
    context = BEFORE)
@NullMarked
package dev.thunkify.coverage.paho;

import static dev.thunkify.Thunkify.Context.BEFORE;
import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
import org.eclipse.paho.client.mqttv3.IMqttAsyncClient;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
