/** Apache MINA. */
@Thunkify(of = CloseFuture.class)
@Thunkify.Shape(of = IoFutureListener.class, success = "operationComplete", methods = "addListener")
@Thunkify(
    of = IoService.class,
    events = {"addListener", "setHandler"})
@Thunkify.Shape(
    of = IoServiceListener.class,
    item = {"sessionCreated", "sessionDestroyed"})
@Thunkify.Shape(
    of = IoHandlerAdapter.class,
    item = {"messageReceived", "exceptionCaught"})
@NullMarked
package dev.thunkify.coverage.mina;

import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
import org.apache.mina.core.future.CloseFuture;
import org.apache.mina.core.future.IoFutureListener;
import org.apache.mina.core.service.IoHandlerAdapter;
import org.apache.mina.core.service.IoService;
import org.apache.mina.core.service.IoServiceListener;
