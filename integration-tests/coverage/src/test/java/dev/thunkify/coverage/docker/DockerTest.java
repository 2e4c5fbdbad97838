package dev.thunkify.coverage.docker;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.exception.NotFoundException;
import com.github.dockerjava.api.model.Event;
import com.github.dockerjava.core.DefaultDockerClientConfig;
import com.github.dockerjava.core.DockerClientImpl;
import com.github.dockerjava.zerodep.ZerodepDockerHttpClient;
import dev.thunkify.Thunk;
import dev.thunkify.coverage.Site;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The daemon is a {@link Site}. */
class DockerTest {
  private static final String STARTED = "{\"Action\":\"start\"}\n";

  @Test
  void givesTheItemsAndEnds() throws Exception {
    try (Site daemon = Site.answering(200, STARTED + "{\"Action\":\"die\"}\n");
        DockerClient docker = clientOf(daemon)) {
      List<Event> events = EventsCmdThunks.wrap(docker.eventsCmd()).exec().toList().await();

      assertThat(events.stream().map(Event::getAction).toList())
          .containsExactly("start", "die")
          .inOrder();
    }
  }

  @Test
  void failsAsTheClientDoes() throws Exception {
    try (Site daemon = Site.answering(404, "{}");
        DockerClient docker = clientOf(daemon)) {
      assertThrows(
          NotFoundException.class,
          WaitContainerCmdThunks.wrap(docker.waitContainerCmd("absent")).exec().first()::await);
    }
  }

  @Test
  void anItemThatTellsOfAnErrorIsAFailure() throws Exception {
    try (Site daemon = Site.answering(200, "{\"errorDetail\":{\"message\":\"no such image\"}}\n");
        DockerClient docker = clientOf(daemon)) {
      Thunk<?> pull = PullImageCmdThunks.wrap(docker.pullImageCmd("absent")).exec().toList();

      assertThat(assertThrows(Exception.class, pull::await))
          .hasMessageThat()
          .contains("no such image");
    }
  }

  @Test
  void leavingClosesTheConnection() throws Exception {
    try (Site daemon = Site.streaming(STARTED);
        DockerClient docker = clientOf(daemon)) {
      Event first = EventsCmdThunks.wrap(docker.eventsCmd()).exec().first().await();

      assertThat(first.getAction()).isEqualTo("start");
      daemon.awaitDisconnection();
    }
  }

  private static DockerClient clientOf(Site daemon) {
    String host = "tcp://127.0.0.1:" + daemon.port();
    // The plain builder reads neither the environment nor the user's Docker settings.
    return DockerClientImpl.getInstance(
        new DefaultDockerClientConfig.Builder().withDockerHost(host).build(),
        new ZerodepDockerHttpClient.Builder().dockerHost(URI.create(host)).build());
  }
}
