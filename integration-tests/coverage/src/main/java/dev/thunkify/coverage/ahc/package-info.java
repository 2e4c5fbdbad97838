/** AsyncHttpClient. */
@Thunkify(of = AsyncHttpClient.class)
@Thunkify(of = BoundRequestBuilder.class)
@Thunkify.Shape(
    of = AsyncCompletionHandlerBase.class,
    success = "onCompleted(Response)",
    failure = "onThrowable")
@Thunkify(of = ListenableFuture.class, only = "addListener")
@NullMarked
package dev.thunkify.coverage.ahc;

import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
import org.asynchttpclient.AsyncCompletionHandlerBase;
import org.asynchttpclient.AsyncHttpClient;
import org.asynchttpclient.BoundRequestBuilder;
import org.asynchttpclient.ListenableFuture;
