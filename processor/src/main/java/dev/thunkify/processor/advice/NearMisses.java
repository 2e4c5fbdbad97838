package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.stop.Unsubscribing;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says, where a callback was expected and none found, what comes close and what to write. */
final class NearMisses {
  /** The reasons that an adapter which names the method overcomes. */
  private static final Set<Reason> ADAPTABLE =
      Set.of(Reason.NO_CALLBACK, Reason.REGISTERS, Reason.TWO_LISTENERS);

  /** A decision against a method, and the parameter that might have been its callback. */
  private record Case(Decision.Refusal decision, @Nullable NearMiss miss) {
    static Case of(Job job, Decision.Refusal decision) {
      return new Case(decision, NearMiss.of(job, decision.method()).orElse(null));
    }

    Why why() {
      return miss != null && decision.why().is(Reason.NO_CALLBACK) ? miss.why() : decision.why();
    }

    boolean isAdaptable(NearMiss miss) {
      String type = miss.candidate().type().describe();
      return ADAPTABLE.contains(decision.why().reason())
          || decision.why().equals(Reason.UNKNOWN_LISTENER.with(type));
    }

    int signs() {
      return miss == null ? Integer.MIN_VALUE : miss.signs();
    }
  }

  private record Outlined(NearMiss miss, String text) {}

  private NearMisses() {}

  /** Why a method gets no thunk form, in as much detail as there is. */
  static Why why(Job job, Decision.Refusal decision) {
    return Case.of(job, decision).why();
  }

  /** Reports a type without a callback method. */
  static void report(Job job, List<Decision.Refusal> decisions) {
    Set<Reason> plain = Set.of(Reason.NO_CALLBACK, Reason.INACCESSIBLE, Reason.IS_ADAPTER);
    List<Case> near =
        likeliestFirst(job, decisions).stream()
            .filter(r -> !plain.contains(r.why().reason()))
            .toList();
    List<String> lines =
        near.stream().map(r -> r.decision().method().describe() + ": " + r.why().text()).toList();
    Request request = job.request();
    String type = job.subject().name();
    String list = Message.nearMisses(lines);
    Outlined first = outline(job, near).orElse(null);
    if (first == null) {
      job.report().atMember(request.mirror(), "of", Message.NOTHING_TO_WRAP, type, list);
    } else if (Unsubscribing.hasTwin(job, first.miss().candidate())) {
      String name = job.nameOf(first.miss().candidate().method());
      job.report()
          .atMember(request.mirror(), "of", Message.ONLY_LISTENERS, type, list, name, first.text());
    } else {
      job.report()
          .atMember(request.mirror(), "of", Message.NO_CALLBACK_METHOD, type, list, first.text());
    }
  }

  /** Reports a name in {@code only} or {@code events} of which no overload gets a form. */
  static void reportNamed(Job job, String member, String name, List<Decision.Refusal> overloads) {
    List<Case> near = likeliestFirst(job, overloads);
    Request request = job.request();
    String why = near.get(0).why().text();
    String form = job.kindOf(near.get(0).decision().method()).word();
    outline(job, near.subList(0, 1))
        .ifPresentOrElse(
            outline ->
                job.report()
                    .atMember(
                        request.mirror(),
                        member,
                        Message.NEEDS_ADAPTER,
                        member,
                        name,
                        form,
                        why,
                        outline.text()),
            () ->
                job.report()
                    .atMember(
                        request.mirror(),
                        member,
                        Message.NOT_A_CALLBACK_METHOD,
                        member,
                        name,
                        form,
                        why));
  }

  private static List<Case> likeliestFirst(Job job, List<Decision.Refusal> decisions) {
    return decisions.stream()
        .map(decision -> Case.of(job, decision))
        .sorted(
            Comparator.comparingInt(Case::signs)
                .reversed()
                .thenComparing(refusal -> refusal.decision().method().describe()))
        .toList();
  }

  private static Optional<Outlined> outline(Job job, List<Case> near) {
    for (Case refusal : near) {
      NearMiss miss = refusal.miss();
      if (miss != null && refusal.isAdaptable(miss)) {
        Optional<String> outline = AdapterOutline.of(job, miss);
        if (outline.isPresent()) {
          return Optional.of(new Outlined(miss, outline.get()));
        }
      }
    }
    return Optional.empty();
  }
}
