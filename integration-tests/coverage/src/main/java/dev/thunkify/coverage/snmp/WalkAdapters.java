package dev.thunkify.coverage.snmp;

import static dev.thunkify.Thunkify.Context.AFTER;
import static dev.thunkify.Thunkify.Context.BEFORE;

import dev.thunkify.Thunkify;
import dev.thunkify.events.Emitter;
import java.io.IOException;
import java.util.List;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.util.RetrievalEvent;
import org.snmp4j.util.TableEvent;
import org.snmp4j.util.TableListener;
import org.snmp4j.util.TableUtils;
import org.snmp4j.util.TreeEvent;
import org.snmp4j.util.TreeListener;
import org.snmp4j.util.TreeUtils;

/** The listeners of a walk return whether it should go on. */
@Thunkify(
    of = TreeUtils.class,
    events = {"getSubtree", "walk"})
@Thunkify(
    of = TableUtils.class,
    events = {"getTable", "getDenseTable"})
final class WalkAdapters {
  private WalkAdapters() {}

  @Thunkify.Adapter(context = BEFORE, unsubscribes = true)
  static TreeListener bindings(Emitter<VariableBinding> emitter) {
    return new TreeListener() {
      private volatile boolean finished;

      @Override
      public boolean next(TreeEvent event) {
        VariableBinding[] bindings = event.getVariableBindings();
        return bindings == null || List.of(bindings).stream().allMatch(emitter::emit);
      }

      @Override
      public void finished(TreeEvent event) {
        finished = true;
        next(event);
        end(emitter, event);
      }

      @Override
      public boolean isFinished() {
        return finished;
      }
    };
  }

  @Thunkify.Adapter(context = AFTER, unsubscribes = true)
  static TableListener rows(Emitter<TableEvent> emitter) {
    return new TableListener() {
      private volatile boolean finished;

      @Override
      public boolean next(TableEvent row) {
        return emitter.emit(row);
      }

      @Override
      public void finished(TableEvent event) {
        finished = true;
        end(emitter, event);
      }

      @Override
      public boolean isFinished() {
        return finished;
      }
    };
  }

  private static void end(Emitter<?> emitter, RetrievalEvent last) {
    if (last.isError()) {
      emitter.fail(new IOException(last.getErrorMessage(), last.getException()));
    } else {
      emitter.end();
    }
  }
}
