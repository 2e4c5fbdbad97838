package dev.thunkify.coverage.docker;

import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.command.BuildImageCmd;
import com.github.dockerjava.api.command.PullImageCmd;
import dev.thunkify.Thunkify;

/** The daemon reports a failed pull or build as an item. */
@Thunkify(of = PullImageCmd.class, events = "exec")
@Thunkify(of = BuildImageCmd.class, events = "exec")
@Thunkify.Shape(
    of = ResultCallback.class,
    item = "onNext",
    end = "onComplete",
    failure = "onError",
    error = "getErrorDetail")
final class ImageShapes {
  private ImageShapes() {}
}
