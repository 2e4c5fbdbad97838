package dev.thunkify.coverage.docker;

import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.command.BuildImageCmd;
import com.github.dockerjava.api.command.EventsCmd;
import com.github.dockerjava.api.command.LogContainerCmd;
import com.github.dockerjava.api.command.PullImageCmd;
import com.github.dockerjava.api.command.StatsCmd;
import com.github.dockerjava.api.command.WaitContainerCmd;
import com.github.dockerjava.api.model.ResponseItem;
import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.Closeable;
import java.io.IOException;

/** The way to stop comes with {@code onStart}, and a failed pull or build is an item. */
@Thunkify(of = LogContainerCmd.class, events = "exec")
@Thunkify(of = EventsCmd.class, events = "exec")
@Thunkify(of = StatsCmd.class, events = "exec")
@Thunkify(of = WaitContainerCmd.class, events = "exec")
@Thunkify(of = PullImageCmd.class, events = "exec")
@Thunkify(of = BuildImageCmd.class, events = "exec")
final class DockerAdapters {
  private DockerAdapters() {}

  @Thunkify.Adapter(unsubscribes = true)
  static <T> ResultCallback<T> items(Emitter<T> emitter) {
    return new ResultCallback<>() {
      @Override
      public void onStart(Closeable response) {
        emitter.onClose(() -> emitter.failIfThrows(response::close));
      }

      @Override
      public void onNext(T item) {
        if (item instanceof ResponseItem progress && progress.isErrorIndicated()) {
          emitter.fail(new IOException(String.valueOf(progress.getErrorDetail())));
        } else {
          emitter.emit(item);
        }
      }

      @Override
      public void onError(Throwable error) {
        emitter.fail(error);
      }

      @Override
      public void onComplete() {
        emitter.end();
      }

      @Override
      public void close() {}
    };
  }
}
