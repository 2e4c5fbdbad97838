package dev.thunkify.examples.whole;

import dev.thunkify.Thunkify;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.AsynchronousSocketChannel;

@Thunkify(
    of = AsynchronousServerSocketChannel.class,
    name = "Server",
    deep = true,
    discard = "close")
@Thunkify(of = AsynchronousSocketChannel.class, name = "Connection", deep = true)
final class Sockets {}
