package dev.thunkify.processor.read;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.shape.Doubts;
import dev.thunkify.processor.shape.Inference;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.Objections;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Withholds the inferred thunk forms of one wrapper that would be wrong, and tells of doubts. */
final class Vetting {
  private final Job job;
  private final List<String> doubts = new ArrayList<>();

  Vetting(Job job) {
    this.job = job;
  }

  /** The same decision, or one against the thunk form. */
  Decision vet(Decision decision) {
    Objections.Objection objection = inference(decision).flatMap(Objections::to).orElse(null);
    if (objection == null) {
      return decision;
    }
    Method method = decision.method();
    String described = job.describe(method);
    String name = job.nameOf(method);
    if (objection.isStream()) {
      job.report()
          .at(method.element(), Message.STREAM, described, objection.why(), method.name(), name);
    } else {
      job.report().at(method.element(), Message.WRONG_FORM, described, objection.why(), name);
    }
    return decision.withheld(objection.why());
  }

  /** The doubt about a thunk form that the wrapper gets, which {@link #report} will list. */
  Optional<String> doubt(Decision decision) {
    Optional<String> doubt = inference(decision).flatMap(Doubts::about);
    doubt.ifPresent(why -> doubts.add('"' + job.nameOf(decision.method()) + "\": " + why));
    return doubt;
  }

  void report() {
    if (!doubts.isEmpty()) {
      Request request = job.request();
      job.report()
          .atMember(
              request.mirror(),
              "of",
              Message.DOUBTS,
              request.name().simpleName(),
              String.join("\n  ", doubts));
    }
  }

  private Optional<Inference> inference(Decision decision) {
    Match match = decision.match();
    return match == null || decision.isAskedFor()
        ? Optional.empty()
        : Optional.of(
            new Inference(job.candidate(decision.method(), match.callbacks().get(0)), match));
  }
}
