/** Guava's listenable futures. */
@Thunkify(of = Futures.class, only = "addCallback")
@Thunkify(of = ListenableFuture.class, only = "addListener")
@NullMarked
package dev.thunkify.libraries.guava;

import com.google.common.util.concurrent.ListenableFuture;
import dev.thunkify.Thunkify;
import com.google.common.util.concurrent.Futures;
import org.jspecify.annotations.NullMarked;
