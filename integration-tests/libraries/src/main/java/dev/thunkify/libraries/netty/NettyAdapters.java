package dev.thunkify.libraries.netty;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import java.util.concurrent.Callable;

/** A listener is told only that the future is done. The outcome is in the future. */
@Thunkify(of = ChannelFuture.class, cancel = "cancel")
final class NettyAdapters {
  private NettyAdapters() {}

  @Thunkify.Adapter(methods = "addListener")
  static ChannelFutureListener listener(Callback<Channel> callback) {
    return future -> callback.done(future.cause(), future.channel());
  }

  /** Starts the operation anew for each run. Giving up cancels its future. */
  static Thunk<Channel> io(Callable<ChannelFuture> operation) {
    return Thunk.create(
        callback -> {
          ChannelFuture future = operation.call();
          ChannelFutureThunks.wrap(future).addListener().run(callback);
          reportIfDone(future, callback);
        });
  }

  /** Does what {@link #io} does, but giving up leaves the future alone. */
  static Thunk<Channel> watch(Callable<ChannelFuture> operation) {
    return Thunk.create(
        callback -> {
          ChannelFuture future = operation.call();
          ChannelFutureListener listener = listener(callback);
          future.addListener(listener);
          callback.onCancel(() -> future.removeListener(listener));
          reportIfDone(future, callback);
        });
  }

  /** Netty calls no listener once the event loop has shut down. */
  private static void reportIfDone(ChannelFuture future, Callback<Channel> callback) {
    if (future.isDone()) {
      callback.done(future.cause(), future.channel());
    }
  }
}
