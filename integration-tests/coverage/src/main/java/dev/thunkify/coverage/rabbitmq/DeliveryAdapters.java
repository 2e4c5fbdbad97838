package dev.thunkify.coverage.rabbitmq;

import com.rabbitmq.client.CancelCallback;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Consumer;
import com.rabbitmq.client.ConsumerShutdownSignalCallback;
import com.rabbitmq.client.DeliverCallback;
import com.rabbitmq.client.Delivery;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;

/** Only the overload with three functions needs adapters. */
@Thunkify(
    of = Channel.class,
    name = "Deliveries",
    only = "basicConsume(String, boolean, Consumer)",
    events = {
      "basicConsume(String, boolean, Consumer)",
      "basicConsume(String, DeliverCallback, CancelCallback, ConsumerShutdownSignalCallback)"
    },
    cancel = "basicCancel")
@Thunkify.Shape(
    of = Consumer.class,
    item = "handleDelivery",
    end = "handleCancel",
    failure = "handleShutdownSignal")
final class DeliveryAdapters {
  private DeliveryAdapters() {}

  @Thunkify.Adapter
  static DeliverCallback delivered(Emitter<Delivery> emitter) {
    return (tag, delivery) -> emitter.emit(delivery);
  }

  @Thunkify.Adapter
  static CancelCallback cancelled(Emitter<Delivery> emitter) {
    return tag -> emitter.end();
  }

  @Thunkify.Adapter
  static ConsumerShutdownSignalCallback shutDown(Emitter<Delivery> emitter) {
    return (tag, signal) -> emitter.fail(signal);
  }
}
