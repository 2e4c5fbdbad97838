package dev.thunkify.libraries.undertow;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import io.undertow.io.Receiver;
import io.undertow.util.SameThreadExecutor;

/** Undertow ends an exchange when its callback returns, unless the callback has dispatched it. */
@Thunkify(
    of = Receiver.class,
    only = "receiveFullString(FullStringCallback, ErrorCallback, Charset)")
final class ReceiverAdapters {
  private ReceiverAdapters() {}

  @Thunkify.Adapter
  static Receiver.FullStringCallback text(Callback<String> callback) {
    return (exchange, text) ->
        exchange.dispatch(SameThreadExecutor.INSTANCE, () -> callback.succeed(text));
  }

  @Thunkify.Adapter
  static Receiver.ErrorCallback error(Callback<String> callback) {
    return (exchange, error) ->
        exchange.dispatch(SameThreadExecutor.INSTANCE, () -> callback.fail(error));
  }
}
