/** docker-java. */
@Thunkify(of = LogContainerCmd.class, events = "exec")
@Thunkify(of = EventsCmd.class, events = "exec")
@Thunkify(of = StatsCmd.class, events = "exec")
@Thunkify(of = WaitContainerCmd.class, events = "exec")
@NullMarked
package dev.thunkify.coverage.docker;

import com.github.dockerjava.api.command.EventsCmd;
import com.github.dockerjava.api.command.LogContainerCmd;
import com.github.dockerjava.api.command.StatsCmd;
import com.github.dockerjava.api.command.WaitContainerCmd;
import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
