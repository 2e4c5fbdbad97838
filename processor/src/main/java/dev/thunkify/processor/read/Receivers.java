package dev.thunkify.processor.read;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Ambiguity;
import dev.thunkify.processor.types.CompilerQuirks;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** Finds the methods that a wrapper has to call through a parent of the wrapped type. */
final class Receivers {
  private Receivers() {}

  /** For each of the called methods that needs one, the type to cast the receiver to. */
  static Map<ExecutableElement, Type> of(Job job, Set<Method> called) {
    Ambiguity ambiguity = new Ambiguity(job.site());
    Map<ExecutableElement, Type> parents = new HashMap<>();
    for (Method method : called) {
      if (ambiguity.mayAffect(method)) {
        Type.Declared parent = ambiguity.standIn(job.subject().type(), method).orElse(null);
        if (parent != null) {
          parents.put(method.element(), parent.bare());
        } else if (isUncallable(job, method)) {
          String type = job.subject().name();
          job.report()
              .at(
                  job.request().annotated(),
                  Message.AMBIGUOUS_CALL,
                  job.describe(method),
                  type,
                  type,
                  method.name());
        }
      }
    }
    return parents;
  }

  /** Whether the compiler rejects a plain call, and no parent will do instead. */
  static boolean isUncallable(Job job, Method method) {
    Ambiguity ambiguity = new Ambiguity(job.site());
    return ambiguity.affects(method)
        && !CompilerQuirks.isEcj(method.element())
        && ambiguity.standIn(job.subject().type(), method).isEmpty();
  }
}
