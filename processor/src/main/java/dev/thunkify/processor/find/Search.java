package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Specialisations;
import java.util.Map;

/** What came of looking for the callback of one method. */
public sealed interface Search permits Finding, Search.NotFound {
  /** No parameter is clearly the callback. */
  record NotFound(Why why) implements Search {}

  /**
   * Looks for the kind of callback that the user's annotation asks for in this method. A generic
   * method that has none as it is declared is tried again with values for its type variables.
   */
  static Search in(Job job, Method method) {
    Search declared = asDeclared(job, method);
    if (declared instanceof NotFound) {
      for (Map<String, Type> values : Specialisations.of(job, method)) {
        if (asDeclared(job.silenced(), method.substitute(values)) instanceof Finding finding) {
          return finding.specialising(job, method, values);
        }
      }
    }
    return declared;
  }

  /** Whether the method would get an events form if {@code events} named it. */
  static boolean hasAListener(Job job, Method method) {
    return new ListenerFinder(job.silenced()).search(method) instanceof Finding;
  }

  private static Search asDeclared(Job job, Method method) {
    return job.kindOf(method) == FormKind.EVENTS
        ? new ListenerFinder(job).search(method)
        : new CallbackFinder(job).search(method);
  }
}
