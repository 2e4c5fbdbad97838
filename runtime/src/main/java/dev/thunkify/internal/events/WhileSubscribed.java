package dev.thunkify.internal.events;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Description;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.run.SingleChildRun;
import org.jspecify.annotations.Nullable;

/**
 * Subscribes, runs a loop over the inbox, closes the inbox, and ends when the subscription is over.
 * It is run once.
 *
 * <p>This is like {@code using}, except for a failure of the source that the loop has not reached.
 * Such a failure must not be lost, but it must not become the outcome either, as a failure to
 * release would. So it is passed on as an {@linkplain Ending#earlier earlier} failure.
 */
final class WhileSubscribed<R extends @Nullable Object> extends AbstractThunk<R> {
  private final Inbox<?> inbox;
  private final Thunk<R> loop;

  WhileSubscribed(Inbox<?> inbox, Thunk<R> loop) {
    this.inbox = inbox;
    this.loop = loop;
  }

  @Override
  protected Run<R> open(Scope scope, @Nullable Disposal disposal) {
    return new SingleChildRun<R>() {
      /**
       * How the loop ended. Watching the second child publishes it to the thread that ends that.
       */
      private @Nullable Ending<R> ofLoop;

      @Override
      protected Next start(Driver driver) {
        return adopt(AbstractThunk.<R>open(subscribeAndLoop(), scope, disposal));
      }

      @Override
      public Next childEnded(Run<?> child, Driver driver) {
        if (ofLoop != null) {
          return end(ofLoop.alongWith(inbox.claimUnreceivedFailures(ofLoop.succeeded())));
        }
        ofLoop = child.ending().as();
        inbox.close();
        return adopt(AbstractThunk.<@Nullable Void>open(inbox.over().uncancellable(), scope, null));
      }
    };
  }

  private Thunk<R> subscribeAndLoop() {
    return Thunk.<R>create(
        inbox.settings.name(),
        callback -> {
          // A cancelled loop may be slow to end, and the source is to stop at once.
          callback.onCancel(inbox::close);
          inbox.subscribe();
          loop.run(callback);
        });
  }

  @Override
  protected void describe(Description description) {
    description.add(inbox.settings.name());
  }
}
