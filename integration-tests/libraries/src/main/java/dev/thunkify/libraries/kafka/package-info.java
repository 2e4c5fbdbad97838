/** Kafka's producer and consumer. */
@Thunkify(of = Producer.class)
@Thunkify(of = Consumer.class, only = "commitAsync")
@NullMarked
package dev.thunkify.libraries.kafka;

import dev.thunkify.Thunkify;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.jspecify.annotations.NullMarked;
