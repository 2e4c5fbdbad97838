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

  /** Begins the operation anew for each run. */
  static Thunk<Channel> io(Callable<ChannelFuture> operation) {
    return Thunk.defer(() -> ChannelFutureThunks.wrap(operation.call()).addListener());
  }

  /** Giving up this wait leaves the future alone, which all users of the channel share. */
  static Thunk<Channel> closed(Channel channel) {
    return Thunk.create(
        callback -> {
          ChannelFutureListener listener = listener(callback);
          channel.closeFuture().addListener(listener);
          callback.onCancel(() -> channel.closeFuture().removeListener(listener));
        });
  }
}
