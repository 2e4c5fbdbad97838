/** OkHttp. */
@Thunkify(of = OkHttpClient.class, deep = true, skip = "newWebSocket")
@Thunkify(of = Call.class, cancel = "cancel", discard = "close")
@NullMarked
package dev.thunkify.libraries.okhttp;

import okhttp3.OkHttpClient;
import dev.thunkify.Thunkify;
import okhttp3.Call;
import org.jspecify.annotations.NullMarked;
