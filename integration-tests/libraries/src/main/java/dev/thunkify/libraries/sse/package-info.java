/** OkHttp's server-sent events. */
@Thunkify(of = EventSource.Factory.class, name = "SseThunks", events = "newEventSource")
@NullMarked
package dev.thunkify.libraries.sse;

import dev.thunkify.Thunkify;
import okhttp3.sse.EventSource;
import org.jspecify.annotations.NullMarked;
