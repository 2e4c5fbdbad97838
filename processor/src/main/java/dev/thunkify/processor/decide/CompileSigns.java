package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Priority;
import dev.thunkify.processor.types.Ambiguity;

/** The signs that a form could not be written, or would not compile. */
final class CompileSigns {
  private CompileSigns() {}

  static Evidence hasRival(Finding finding) {
    return Evidence.when(finding.rival() != null);
  }

  /** For a match of high priority this is an error, which is found when the call is assembled. */
  static Evidence isUncallable(Finding finding) {
    Job job = finding.job();
    return Evidence.when(
        finding.match().priority() != Priority.HIGH
            && !job.isInherited(finding.method())
            && new Ambiguity(job.site()).isUncallable(job.subject().type(), finding.method()));
  }

  static Evidence hiddenType(Finding finding) {
    return Evidence.first(finding.hiddenType().stream().map(Object::toString));
  }
}
