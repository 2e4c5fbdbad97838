package dev.thunkify.internal.group;

import dev.thunkify.Operation;
import dev.thunkify.Thunk;
import dev.thunkify.internal.failure.Failures;
import dev.thunkify.internal.run.Call;
import dev.thunkify.internal.run.Create;
import dev.thunkify.internal.run.Disposal;
import dev.thunkify.internal.run.Driver;
import dev.thunkify.internal.run.Ending;
import dev.thunkify.internal.run.Parent;
import dev.thunkify.internal.run.Plan;
import dev.thunkify.internal.run.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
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
  private final boolean limited;
  private final @Nullable Disposal memberDiscard;
  private final AtomicReferenceArray<@Nullable Run<?>> running;

  /** Members not yet ended or skipped. Counting one off publishes what was recorded of it. */
  private final AtomicInteger remaining;

  private volatile boolean decided;

  // With a limit, guarded by this. Without one, only the starting thread uses next.
  private int next;
  private int vacancies;

  /** Whether {@link #perform} may be used. Only the starting thread uses it. */
  private boolean direct;

  // Guarded by this.
  private final List<Throwable> failures = new ArrayList<>();

  public Group(List<Thunk<? extends M>> members, int limit, @Nullable Disposal memberDiscard) {
    this.members = members;
    this.limited = limit != NO_LIMIT;
    this.vacancies = limit;
    this.memberDiscard = memberDiscard;
    this.running = new AtomicReferenceArray<>(members.size());
    this.remaining = new AtomicInteger(members.size());
  }

  /**
   * Takes a member's success or failure. Called from many threads at once.
   *
   * @return whether the other members are no longer needed
   */
  public abstract boolean record(int index, Ending<M> result);

  /**
   * Gives the outcome, after every member has ended.
   *
   * @param failure what was given to {@link #addFailure}, and what went wrong in cancelled members
   */
  public abstract Ending<T> conclude(@Nullable Throwable failure);

  /** Keeps a failure. The first is the main one. */
  public final void addFailure(Throwable error) {
    Throwable kept = decided ? Failures.apartFromCancellation(error) : error;
    if (kept != null) {
      synchronized (this) {
        failures.add(kept);
      }
    }
  }

  @Override
  public final @Nullable Run<?> start() {
    direct = !Driver.putsOff();
    return members.isEmpty() ? finish() : resume();
  }

  @Override
  public final @Nullable Run<?> resume() {
    if (limited) {
      return fillVacancy(0);
    }
    Run<?> previous = decided && next > 0 ? running.get(next - 1) : null;
    if (previous != null) {
      previous.cancel();
    }
    int index = next;
    // An interrupt is the driver's business, as is any member that is more than one call.
    while (direct
        && index < members.size()
        && members.get(index) instanceof Create<? extends M> created
        && !Thread.currentThread().isInterrupted()) {
      perform(created.operation, index++);
    }
    next = Math.min(index + 1, members.size());
    return index < members.size() ? open(index) : null;
  }

  /**
   * Starts a plain operation without the driver. Its end starts no other member and finds this run
   * not yet watched, so it cannot deepen the stack. Nothing is written to the call once the library
   * has it, so the two threads do not fight over its cache line.
   */
  private <V extends @Nullable Object> void perform(Operation<V> operation, int index) {
    Call<V> call = new Call<>(memberDiscard);
    call.watchUnpublished();
    enlist(call, index);
    call.perform(operation);
    if (decided) {
      call.cancel();
    }
  }

  /** Opens the next member if the limit allows, or skips all the rest if they are not wanted. */
  private @Nullable Run<?> fillVacancy(int freed) {
    int index;
    int skipped = 0;
    synchronized (this) {
      vacancies += freed;
      if (decided || isCancelled()) {
        skipped = members.size() - next;
        next = members.size();
      }
      index = vacancies > 0 && next < members.size() ? next++ : -1;
      if (index >= 0) {
        vacancies--;
      }
    }
    // With a member still to end, counting off cannot finish the group.
    Run<?> ended = countOff(freed + skipped);
    return index >= 0 ? open(index) : ended;
  }

  private Run<?> open(int index) {
    return enlist(Plan.open(members.get(index), memberDiscard), index);
  }

  private Run<?> enlist(Run<?> member, int index) {
    member.parent = this;
    member.index = index;
    // This side writes running and reads the flags, a canceller does the reverse.
    running.set(index, member);
    if (isCancelled() || (limited && decided)) {
      member.cancel();
    }
    return member;
  }

  @Override
  public final @Nullable Run<?> childEnded(Run<?> member) {
    Ending<?> result = member.result();
    running.setPlain(member.index, null);
    if (result.cancelled) {
      if (result.error != null) {
        addFailure(result.error);
      }
    } else if (record(member.index, result.as()) && !decided) {
      decided = true;
      // This member is not counted off yet, so the group cannot end further down the stack.
      Queue<Run<?>> others = new ArrayDeque<>();
      addRunning(others);
      cancelAll(others);
    }
    return limited ? fillVacancy(1) : countOff(1);
  }

  private @Nullable Run<?> countOff(int count) {
    return count > 0 && remaining.addAndGet(-count) == 0 ? finish() : null;
  }

  private @Nullable Run<?> finish() {
    return end(conclude(Failures.combine(failures)));
  }

  @Override
  public final void stop(Iterable<Runnable> actions, Queue<Run<?>> others) {
    addRunning(others);
  }

  private void addRunning(Queue<Run<?>> runs) {
    for (int i = 0; i < running.length(); i++) {
      Run<?> member = running.get(i);
      if (member != null) {
        runs.add(member);
      }
    }
  }
}
