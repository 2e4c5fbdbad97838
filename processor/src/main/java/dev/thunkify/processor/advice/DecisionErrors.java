package dev.thunkify.processor.advice;

import static java.util.Objects.requireNonNull;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.decide.Obstacle;
import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;

/** Reports the decisions that keep a wrapper from being what the user asked for. */
public final class DecisionErrors {
  private final Job job;

  private DecisionErrors(Job job) {
    this.job = job;
  }

  /** Reports each faulty method. If there is none, checks that nothing asked for is missing. */
  public static void report(Job job, List<Decision> decisions, int earlierErrors) {
    DecisionErrors errors = new DecisionErrors(job);
    decisions.forEach(errors::check);
    if (job.report().errors() == earlierErrors) {
      errors.checkWhole(decisions);
    }
  }

  /** Whether a refusal stops the build, rather than only leaving a method out. */
  static boolean isError(Job job, Decision.Refusal refusal) {
    Method method = refusal.method();
    return switch (refusal.obstacle()) {
      case NO_CALLBACK ->
          IntStream.range(0, method.parameters().size()).anyMatch(i -> Job.isListener(method, i));
      case TWO_CALLBACKS -> refusal.hasHighPriority();
      case HIDDEN_TYPE ->
          refusal.hasHighPriority()
              && (job.site().sources().contains(method.element())
                  || !job.request().only().isEmpty());
      default -> false;
    };
  }

  private void check(Decision decision) {
    if (decision instanceof Decision.Form form) {
      form.finding().reportFaults();
    } else if (decision instanceof Decision.Refusal refusal) {
      Finding finding = refusal.finding();
      if (finding != null && refusal.obstacle() != Obstacle.REGISTRATION) {
        finding.reportFaults();
      }
      if (isError(job, refusal)) {
        report(refusal);
      }
    }
  }

  private void report(Decision.Refusal refusal) {
    Method method = refusal.method();
    Finding finding = refusal.finding();
    String described = job.describe(method);
    if (finding == null) {
      job.report()
          .at(
              method.element(),
              Message.INVALID_LISTENER,
              described,
              refusal.why().text(),
              Omission.of(job, refusal)
                  .remedy()
                  .map(remedy -> "\n" + remedy.text(job, List.of(method)))
                  .orElse(""));
    } else if (refusal.obstacle() == Obstacle.HIDDEN_TYPE) {
      TypeElement hidden = finding.hiddenType().orElseThrow();
      job.report().at(method.element(), job.cannotSee(hidden), described, hidden);
    } else {
      job.report()
          .at(
              method.element(),
              Message.TWO_CALLBACKS,
              described,
              method.parameters().get(finding.candidate().index()).name(),
              method.parameters().get(requireNonNull(finding.rival()).index()).name(),
              job.nameOf(method));
    }
  }

  private void checkWhole(List<Decision> decisions) {
    Request request = job.request();
    request.only().names().forEach(name -> checkNamed("only", name, decisions));
    request.events().names().forEach(name -> checkNamed("events", name, decisions));
    if (!request.deep()
        && request.only().isEmpty()
        && request.events().isEmpty()
        && decisions.stream().noneMatch(Decision::hasCallbackForm)) {
      MissingForms.report(job, decisions);
    }
  }

  private void checkNamed(String member, String name, List<Decision> decisions) {
    List<Decision> named =
        decisions.stream().filter(d -> MethodNames.matches(name, d.method())).toList();
    List<Decision.Refusal> refusals = refusals(named);
    if (refusals.size() == named.size()
        && refusals.stream().noneMatch(each -> each.obstacle() == Obstacle.BETTER_OVERLOAD)) {
      MissingForms.reportNamed(job, member, name, refusals);
    }
  }

  static List<Decision.Refusal> refusals(List<Decision> decisions) {
    return decisions.stream()
        .filter(Decision.Refusal.class::isInstance)
        .map(Decision.Refusal.class::cast)
        .toList();
  }
}
