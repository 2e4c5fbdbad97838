package dev.thunkify.processor.assemble;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.types.Ambiguity;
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
        } else if (ambiguity.isUncallable(job.subject().type(), method)) {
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
}
