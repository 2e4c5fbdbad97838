package dev.thunkify.coverage.rabbitmq;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Consumer;
import com.rabbitmq.client.DefaultConsumer;
import com.rabbitmq.client.Delivery;
import com.rabbitmq.client.Envelope;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;

/** A default consumer is removed by setting null, which only an adapter can do. */
@Thunkify(
    of = Channel.class,
    name = "StrayDeliveries",
    only = "setDefaultConsumer",
    events = "setDefaultConsumer")
final class DefaultConsumerAdapters {
  private DefaultConsumerAdapters() {}

  @Thunkify.Adapter(unsubscribes = true)
  static Consumer strays(Emitter<Delivery> emitter, Channel channel) {
    emitter.onClose(() -> channel.setDefaultConsumer(null));
    return new DefaultConsumer(channel) {
      @Override
      public void handleDelivery(
          String tag, Envelope envelope, AMQP.BasicProperties properties, byte[] body) {
        emitter.emit(new Delivery(envelope, properties, body));
      }
    };
  }
}
