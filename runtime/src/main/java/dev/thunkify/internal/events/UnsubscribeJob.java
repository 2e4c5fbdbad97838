package dev.thunkify.internal.events;

import dev.thunkify.internal.thread.ElasticPool;
import dev.thunkify.internal.thread.Job;

/**
 * Runs the close actions of a subscription on a worker. It is no coroutine, because one event may
 * end thousands of subscriptions, whose actions then all wait for the library's lock. On Java 17,
 * each of those coroutines would take a platform thread.
 */
final class UnsubscribeJob extends Job {
  private final SourceCalls calls;

  UnsubscribeJob(SourceCalls calls) {
    super(ElasticPool.STARTS, calls.scope().clock);
    this.calls = calls;
  }

  @Override
  protected void perform() {
    calls.unsubscribeHere();
  }

  @Override
  protected boolean mayRepeat() {
    return true; // The actions are taken once, whatever the number of attempts.
  }

  @Override
  protected void delayed() {
    // A thread that closes the cursor does the work itself if this job has not begun.
  }
}
