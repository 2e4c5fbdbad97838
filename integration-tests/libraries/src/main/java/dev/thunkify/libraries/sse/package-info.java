/** OkHttp's server-sent events. */
@Thunkify(of = EventSource.Factory.class, name = "SseThunks", events = "newEventSource")
@Thunkify.Shape(
    of = EventSourceListener.class,
    item = "onEvent",
    end = "onClosed",
    failure = "onFailure")
@NullMarked
package dev.thunkify.libraries.sse;

import okhttp3.sse.EventSourceListener;
import dev.thunkify.Thunkify;
import okhttp3.sse.EventSource;
import org.jspecify.annotations.NullMarked;
