package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.request.Job;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;

/** Reports that a form was asked for and cannot be made, with what to write instead. */
final class MissingForms {
  /** An error about a large type would otherwise fill many screens. */
  private static final int MOST_ENTRIES = 8;

  private MissingForms() {}

  /** Reports a type without a callback method. */
  static void report(Job job, List<Decision> decisions) {
    List<Omission> near =
        DecisionErrors.refusals(decisions).stream()
            .map(refusal -> Omission.of(job, refusal))
            .filter(each -> each.isWorthTelling() || each.why().is(Reason.SKIPPED))
            .toList();
    List<String> entries = new OmissionList(job, decisions).entries(near);
    AnnotationMirror mirror = job.request().mirror();
    if (entries.isEmpty()) {
      job.report().atMember(mirror, "of", Message.NOTHING_TO_WRAP, job.subject().name());
    } else {
      String list = Message.list(entries, MOST_ENTRIES);
      job.report().atMember(mirror, "of", Message.NO_CALLBACK_METHOD, job.subject().name(), list);
    }
  }

  /** Reports a name in {@code only} or {@code events} of which no overload gets a form. */
  static void reportNamed(Job job, String member, String name, List<Decision.Refusal> overloads) {
    List<Omission> near =
        OmissionList.likeliestFirst(
            overloads.stream().map(each -> Omission.of(job, each)).toList());
    Omission first =
        near.stream().filter(each -> each.miss() != null).findFirst().orElse(near.get(0));
    String form = job.kindOf(first.method()).word();
    Remedy remedy = first.remedy().orElse(null);
    AnnotationMirror mirror = job.request().mirror();
    if (remedy == null) {
      job.report()
          .atMember(
              mirror,
              member,
              Message.NOT_A_CALLBACK_METHOD,
              member,
              name,
              form,
              first.why().text());
    } else {
      List<Method> helped =
          near.stream()
              .filter(each -> each.remedy().equals(Optional.of(remedy)))
              .map(Omission::method)
              .toList();
      job.report()
          .atMember(
              mirror,
              member,
              Message.NEEDS_DESCRIPTION,
              member,
              name,
              form,
              first.why().text(),
              remedy.text(job, helped));
    }
  }
}
