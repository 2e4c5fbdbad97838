package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.request.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Lists methods without a form. Those that share a reason and a remedy share an entry. */
final class OmissionList {
  private record Cause(FormKind kind, Why why, Optional<Remedy> remedy, boolean isAStep) {}

  private final Job job;
  private final List<Decision> decisions;

  /**
   * Makes the list's writer.
   *
   * @param decisions all those of the wrapper
   */
  OmissionList(Job job, List<Decision> decisions) {
    this.job = job;
    this.decisions = decisions;
  }

  /** The entries, beginning with the methods that most likely need a form. */
  List<String> entries(List<Omission> omissions) {
    Map<Cause, List<Method>> causes = new LinkedHashMap<>();
    List<String> refused = new ArrayList<>();
    for (Omission omission : likeliestFirst(omissions)) {
      String own = ownEntry(omission.refusal()).orElse(null);
      if (own != null) {
        refused.add(own);
      } else {
        causes
            .computeIfAbsent(causeOf(omission), unused -> new ArrayList<>())
            .add(omission.method());
      }
    }
    List<String> entries = new ArrayList<>();
    causes.forEach((cause, methods) -> entries.add(entry(cause, methods)));
    entries.addAll(refused);
    return entries;
  }

  static List<Omission> likeliestFirst(List<Omission> omissions) {
    return omissions.stream()
        .sorted(
            Comparator.comparing(Omission::isAStep)
                .thenComparing(Comparator.comparingInt(Omission::signs).reversed())
                .thenComparing(omission -> omission.method().describe()))
        .toList();
  }

  private Cause causeOf(Omission omission) {
    Optional<Remedy> remedy = omission.remedy();
    return new Cause(
        job.kindOf(omission.method()),
        omission.why(),
        remedy,
        remedy.isEmpty() && omission.isAStep());
  }

  /** A rule that refuses a form has its own remedy. */
  private Optional<String> ownEntry(Decision.Refusal refusal) {
    Method method = refusal.method();
    String described = job.describe(method);
    String why = refusal.why().text();
    return Optional.ofNullable(
        switch (refusal.obstacle()) {
          case STREAM -> Message.STREAM.text(described, why, method.name(), job.nameOf(method));
          case WRONG_FORM -> Message.WRONG_FORM.text(described, why, job.nameOf(method));
          case CONFUSABLE -> Message.GIVES_WAY.text(described, why, job.nameOf(method));
          default -> null;
        });
  }

  private String entry(Cause cause, List<Method> methods) {
    List<String> lines = new ArrayList<>();
    String described = methods.stream().map(Method::describe).collect(Collectors.joining(", "));
    lines.add(described + ": " + cause.why().text() + ".");
    if (cause.isAStep()) {
      lines.add(Message.ONLY_PREPARES.text());
    }
    cause.remedy().ifPresent(remedy -> lines.add(remedy.text(job, methods)));
    if (cause.kind() == FormKind.EVENTS
        && cause
            .remedy()
            .filter(r -> r instanceof Remedy.WriteShape shape && shape.hearsAnEnd())
            .isPresent()) {
      methods.forEach(method -> endlessOverload(method).ifPresent(lines::add));
    }
    return String.join("\n", lines).replace("\n", "\n  ");
  }

  /** The overload that has the events form may be the one that blocks until it is done. */
  private Optional<String> endlessOverload(Method method) {
    return decisions.stream()
        .filter(decision -> decision.method().name().equals(method.name()))
        .filter(
            decision ->
                decision instanceof Decision.Form form
                    && form.finding().kind() == FormKind.EVENTS
                    && !form.match().isByHand()
                    && form.finding().methodsThat(Reaction.Kind.END).isEmpty())
        .findFirst()
        .map(
            other ->
                Message.ENDLESS_OVERLOAD.text(
                    other.method().describe(), job.nameOf(method), method.name()));
  }
}
