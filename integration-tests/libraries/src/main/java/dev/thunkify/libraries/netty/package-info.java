/** Netty's futures. */
@Thunkify(of = Future.class, name = "NettyFutureThunks", only = "addListener")
@NullMarked
package dev.thunkify.libraries.netty;

import dev.thunkify.Thunkify;
import io.netty.util.concurrent.Future;
import org.jspecify.annotations.NullMarked;
