/** AsyncHttpClient. */
@Thunkify(of = ListenableFuture.class, only = "addListener")
@NullMarked
package dev.thunkify.coverage.ahc;

import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
import org.asynchttpclient.ListenableFuture;
