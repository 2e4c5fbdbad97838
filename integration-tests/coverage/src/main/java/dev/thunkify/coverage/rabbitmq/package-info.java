/** RabbitMQ's client. */
@Thunkify(
    of = Channel.class,
    only = "basicPublish",
    events = {
      "addConfirmListener(ConfirmListener)",
      "addReturnListener(ReturnCallback)",
      "addShutdownListener"
    })
@Thunkify.Shape(
    of = ConfirmListener.class,
    item = {"handleAck", "handleNack"})
@Thunkify(
    of = Connection.class,
    events = {"addBlockedListener", "addShutdownListener"})
@Thunkify.Shape(
    of = BlockedListener.class,
    item = {"handleBlocked", "handleUnblocked"})
@NullMarked
package dev.thunkify.coverage.rabbitmq;

import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConfirmListener;
import com.rabbitmq.client.BlockedListener;
