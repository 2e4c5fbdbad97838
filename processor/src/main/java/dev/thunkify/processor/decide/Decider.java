package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.find.Search;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.stop.Cancellations;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.ParameterNames;
import java.util.List;
import java.util.Optional;

/**
 * Takes every method of a wrapped type through the same steps, whether it is to get a thunk form or
 * an events form: is it asked for, which parameter is its callback, what do the {@link Rules} say,
 * does an overload do better, and do other forms need the method to stop?
 */
public final class Decider {
  private final Job job;

  private Decider(Job job) {
    this.job = job;
  }

  /** One decision for each method, in the order of the methods. */
  public static List<Decision> decideAll(Job job, Cancellations cancellations) {
    Decider decider = new Decider(job);
    List<Decision> decisions =
        OverloadChoice.apply(
            job.subject().methods().stream()
                .map(Method::withoutArrayBounds)
                .map(decider::decide)
                .toList());
    return StopMethods.apply(decisions, cancellations);
  }

  private Decision decide(Method method) {
    Reason exclusion = exclusion(method).orElse(null);
    if (exclusion != null) {
      return new Decision.Refusal(method, Obstacle.EXCLUDED, exclusion.with(), null);
    }
    Search search;
    try {
      search = search(method);
    } catch (MissingTypeException e) {
      // Libraries mention optional dependencies, which no later round will bring.
      if (job.site().sources().contains(e.user())) {
        throw e;
      }
      Why why = Reason.MISSING_CLASS.with(e.typeName());
      return new Decision.Refusal(method, Obstacle.MISSING_CLASS, why, null);
    }
    return search instanceof Search.NotFound none
        ? new Decision.Refusal(method, Obstacle.NO_CALLBACK, none.why(), null)
        : Rules.apply(LaterForms.demote((Finding) search));
  }

  private Optional<Reason> exclusion(Method method) {
    Request request = job.request();
    if (request.skip().includes(method)
        || method.declarations().stream().anyMatch(m -> Mirrors.has(m, RuntimeNames.SKIP))) {
      return Optional.of(Reason.SKIPPED);
    } else if (method.isStatic() && Mirrors.has(method.element(), RuntimeNames.ADAPTER)) {
      return Optional.of(Reason.IS_ADAPTER);
    } else if (!request.only().isEmpty()
        && !request.only().includes(method)
        && !request.events().includes(method)) {
      return Optional.of(Reason.NOT_LISTED);
    } else if (!job.site().visibility().canUse(method.element())
        || !ParameterNames.isUsable(method.name())) {
      return Optional.of(Reason.INACCESSIBLE);
    }
    return Optional.empty();
  }

  private Search search(Method method) {
    MissingTypeException.check(method.parameterTypes(), method.element());
    Search search = Search.in(job, method);
    if (search instanceof Finding) {
      MissingTypeException.check(method.types(), method.element());
      // To resolve a call, the compiler loads the parameter types of every overload that may fit.
      for (Method overload : job.subject().overloads(method.name())) {
        if (overload.parameters().size() == method.parameters().size()) {
          MissingTypeException.check(overload.parameterTypes(), overload.element());
        }
      }
    }
    return search;
  }
}
