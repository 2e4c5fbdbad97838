/** The JDK's asynchronous channels. */
@Thunkify(of = AsynchronousFileChannel.class, name = "FileThunks", deep = true, discard = "release")
@Thunkify(
    of = AsynchronousServerSocketChannel.class,
    name = "ServerThunks",
    deep = true,
    discard = "close")
@Thunkify(
    of = AsynchronousSocketChannel.class,
    name = "SocketThunks",
    deep = true,
    cancel = "close")
@NullMarked
package dev.thunkify.libraries.nio;

import dev.thunkify.Thunkify;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.AsynchronousSocketChannel;
import org.jspecify.annotations.NullMarked;
