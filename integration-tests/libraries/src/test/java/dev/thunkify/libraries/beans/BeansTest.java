package dev.thunkify.libraries.beans;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.libraries.Eventually.eventually;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Overflow;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeSupport;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class BeansTest {
  private final PropertyChangeSupport support = new PropertyChangeSupport(this);
  private final BeanThunks bean = BeanThunks.wrap(support);

  @Test
  void hearsEveryPropertyUntilTheLoopIsLeft() throws Exception {
    try (Cursor<PropertyChangeEvent> changes = bean.addPropertyChangeListener().open()) {
      support.firePropertyChange("size", 0, 1);
      support.firePropertyChange("colour", "red", "blue");

      assertThat(changes.take().getNewValue()).isEqualTo(1);
      assertThat(changes.take().getNewValue()).isEqualTo("blue");
    }

    assertThat(support.getPropertyChangeListeners()).isEmpty();
  }

  @Test
  void theListenerOfOnePropertyIsRemovedUnderItsName() throws Exception {
    try (Cursor<PropertyChangeEvent> changes = bean.addPropertyChangeListener("size").open()) {
      support.firePropertyChange("colour", "red", "blue");
      support.firePropertyChange("size", 0, 1);
      Object size = changes.take().getNewValue();

      assertThat(size).isEqualTo(1);
    }

    assertThat(support.getPropertyChangeListeners()).isEmpty();
  }

  @Test
  void thereIsNoEndSoATimeoutRemovesTheListener() {
    var all = bean.addPropertyChangeListener().toList().timeout(Duration.ofMillis(20));

    assertThrows(TimeoutException.class, all::await);

    eventually(() -> assertThat(support.getPropertyChangeListeners()).isEmpty());
  }

  @Test
  void aConsumerThatFillsItsOwnBufferFailsRatherThanBlocks() throws Exception {
    try (var changes = bean.addPropertyChangeListener().buffer(2, Overflow.BLOCK).open()) {
      for (int size = 1; size <= 3; size++) {
        support.firePropertyChange("size", size - 1, size);
      }

      assertThat(changes.take().getNewValue()).isEqualTo(1);
      assertThat(changes.take().getNewValue()).isEqualTo(2);
      assertThat(assertThrows(RuntimeException.class, changes::take))
          .hasMessageThat()
          .contains("buffer");
      assertThat(support.getPropertyChangeListeners()).isEmpty();
    }
  }

  @Test
  void aBufferOfOneThatDropsKeepsTheLatestValue() throws Exception {
    var latest = bean.addPropertyChangeListener("size").buffer(1, Overflow.DROP_OLDEST);

    try (var changes = latest.open()) {
      for (int size = 1; size <= 3; size++) {
        support.firePropertyChange("size", size - 1, size);
      }

      assertThat(changes.take().getNewValue()).isEqualTo(3);
    }
  }
}
