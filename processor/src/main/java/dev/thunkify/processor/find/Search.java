package dev.thunkify.processor.find;

import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.request.Job;

/** What came of looking for the callback of one method. */
public sealed interface Search permits Finding, Search.NotFound {
  /** No parameter is clearly the callback. */
  record NotFound(Why why) implements Search {}

  /** Looks for the kind of callback that the user's annotation asks for in this method. */
  static Search in(Job job, Method method) {
    return job.kindOf(method) == FormKind.EVENTS
        ? new ListenerFinder(job).search(method)
        : new CallbackFinder(job).search(method);
  }
}
