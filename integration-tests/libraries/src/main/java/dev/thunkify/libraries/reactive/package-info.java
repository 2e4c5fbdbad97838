/** Publishers, of the JDK and of Reactive Streams. */
@Thunkify(of = Flow.Publisher.class, name = "FlowThunks", events = "subscribe")
@Thunkify(of = Publisher.class, events = "subscribe")
@Thunkify(
    of = Flux.class,
    only = "subscribe(Consumer, Consumer, Runnable)",
    events = "subscribe(Consumer, Consumer, Runnable)")
@NullMarked
package dev.thunkify.libraries.reactive;

import dev.thunkify.Thunkify;
import java.util.concurrent.Flow;
import org.jspecify.annotations.NullMarked;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;
