package dev.thunkify.internal.group;

import dev.thunkify.Thunk;
import dev.thunkify.internal.context.Scope;
import dev.thunkify.internal.failure.Suppression;
import dev.thunkify.internal.run.AbstractThunk;
import dev.thunkify.internal.run.Cancellation;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Next;
import dev.thunkify.internal.run.Parent;
import dev.thunkify.internal.run.PendingSummary;
import dev.thunkify.internal.run.Resumption;
import dev.thunkify.internal.run.Run;
import dev.thunkify.internal.thread.ElasticPool;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A run with many members. It starts them in order, cancels the rest once one decides the outcome,
 * and ends after all of them. A subclass says what decides and what the outcome is.
 */
public abstract class Group<M extends @Nullable Object, T extends @Nullable Object> extends Run<T>
    implements Parent {
  /** Every member is started, even after an earlier one has decided the outcome. */
  public static final int NO_LIMIT = -1;

  private final List<Thunk<? extends M>> members;
  private final Scope scope;
  private final @Nullable Disposal memberDisposal;
  private final AtomicReferenceArray<@Nullable Run<?>> running;

  /** Null without a limit. */
  private final @Nullable StartQueue startQueue;

  /**
   * How many members have neither ended nor been skipped. Lowering the count publishes what was
   * recorded of a member, and the thread that reaches zero ends the group.
   */
  private final AtomicInteger remaining;

  private volatile boolean decided;

  /** See {@link Driver#mayStart}. Watching the first member publishes it. */
  private @Nullable Thread home;

  // Guarded by this.
  private final List<Throwable> failures = new ArrayList<>();
  private final List<Throwable> earlier = new ArrayList<>();

  /** No member before this one is running. It only shortens the search for a message. */
  private volatile int firstRunning;

  Group(
      List<Thunk<? extends M>> members, int limit, Scope scope, @Nullable Disposal memberDisposal) {
    this.members = members;
    this.scope = scope;
    this.memberDisposal = memberDisposal;
    this.startQueue = limit == NO_LIMIT ? null : new StartQueue(members.size(), limit);
    this.running = new AtomicReferenceArray<>(members.size());
    this.remaining = new AtomicInteger(members.size());
  }

  /**
   * Takes a member's success or failure. Called from many threads at once.
   *
   * @return whether the other members are no longer needed
   */
  abstract boolean record(int index, Ending<M> ending);

  /**
   * Gives the outcome, after every member has ended.
   *
   * @param failure what was given to {@link #addFailure}, and what went wrong in cancelled members
   * @param earlier the {@linkplain Ending#earlier earlier failures} of cancelled members
   */
  abstract Ending<T> conclude(@Nullable Throwable failure, List<Throwable> earlier);

  /** Keeps a failure. The first is the main one. */
  final synchronized void addFailure(Throwable error) {
    failures.add(error);
  }

  private synchronized void keepFailuresOf(Ending<?> cancelled) {
    if (cancelled.error != null) {
      failures.add(cancelled.error);
    }
    earlier.addAll(cancelled.earlier());
  }

  @Override
  protected final Next start(Driver driver) {
    home = Driver.home();
    return members.isEmpty() ? finish() : startQueue == null ? open(0) : openNext(startQueue);
  }

  @Override
  protected final Next childStarted(Run<?> member, Driver driver) {
    if (startQueue != null) {
      return startQueue.filled() ? openNext(startQueue) : Next.NOTHING;
    }
    if (decided) {
      member.cancel();
    }
    // A counter in this object would slow down the threads that are ending members and read it.
    return member.index + 1 < members.size() ? open(member.index + 1) : Next.NOTHING;
  }

  private Next openNext(StartQueue queue) {
    int index = queue.take();
    return index < 0 ? Next.NOTHING : open(index);
  }

  private Next open(int index) {
    Run<?> member = AbstractThunk.open(members.get(index), scope, memberDisposal);
    member.parent = this;
    member.index = index;
    // This thread writes running and then reads the flags. A cancelling thread writes a flag and
    // then reads running. So at least one of them cancels the new member.
    running.set(index, member);
    if (isCancelled() || (startQueue != null && decided)) {
      member.cancel();
    }
    return new Next.StartChild(member);
  }

  @Override
  public final Next childEnded(Run<?> member, Driver driver) {
    Ending<?> ending = member.ending();
    running.setPlain(member.index, null);
    int over = 1; // This member, and those that its outcome keeps from starting.
    if (ending.isCancelled()) {
      keepFailuresOf(ending);
    } else if (record(member.index, ending.as()) && !decided) {
      over += decide();
    }
    StartQueue waiting = startQueue;
    if (waiting == null || !waiting.vacated()) {
      return countOff(over);
    }
    if (driver.mayStart(home)) {
      Next next = countOff(over);
      return next instanceof Next.Nothing ? openNext(waiting) : next;
    }
    Throwable noThread =
        new Resumption(this, scope, ElasticPool.STARTS, onWorker -> openNext(waiting)).after(0);
    if (noThread != null) {
      addFailure(noThread);
      over += decide();
    }
    return countOff(over);
  }

  /**
   * Cancels the members that run, and returns the number of those that never will. The caller has
   * not yet counted off its own member, so the group cannot end inside this call.
   */
  private int decide() {
    decided = true;
    Cancellation others = new Cancellation();
    int skipped = abandonMembers(others);
    others.carryOut();
    return skipped;
  }

  private int abandonMembers(Cancellation cancellation) {
    int skipped = startQueue == null ? 0 : startQueue.skipRest();
    for (int i = 0; i < running.length(); i++) {
      cancellation.add(running.get(i));
    }
    return skipped;
  }

  private Next countOff(int count) {
    return remaining.addAndGet(-count) == 0 ? finish() : Next.NOTHING;
  }

  private Next finish() {
    return end(conclude(Suppression.combine(failures), earlier));
  }

  @Override
  protected final void stop(Cancellation cancellation) {
    int skipped = abandonMembers(cancellation);
    if (skipped > 0) {
      cancellation.then(() -> countOff(skipped));
    }
  }

  @Override
  protected final void summarize(PendingSummary summary) {
    for (int i = skipEnded(); i < running.length() && summary.mayLookFurther(); i++) {
      summary.visit(running.get(i));
    }
    if (startQueue != null) {
      summary.countUnstarted(startQueue.waiting());
    }
  }

  /** Returns the index of the first member that is running. */
  private int skipEnded() {
    int found = nextRunning(firstRunning, running.length());
    if (found < running.length()) {
      // Members start in order. So all before this one have started, perhaps since the first look.
      found = nextRunning(firstRunning, found);
      firstRunning = found;
    }
    return found;
  }

  private int nextRunning(int from, int limit) {
    int index = from;
    while (index < limit && running.get(index) == null) {
      index++;
    }
    return index;
  }
}
