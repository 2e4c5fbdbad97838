package dev.thunkify.processor.read;

import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Of overloads that would give the same events form, keeps the one that hears the most. */
final class EventsOverloads {
  private record Offer(Decision decision, Match match) {
    Signature signature() {
      List<Parameter> kept = Argument.passed(ThunkFormReader.arguments(decision.method(), match));
      return Signature.of(decision.method().name() + match.suffix(), Parameter.types(kept));
    }

    /** The parts of the item, with the method's type variables erased, since their names differ. */
    List<Type> item() {
      Type whole = match.result();
      List<Type> parts =
          whole != null
              ? List.of(whole)
              : match.reactions().stream()
                  .flatMap(each -> each.values().stream().map(each.method()::parameterType))
                  .toList();
      return decision.method().typeParameters().isEmpty()
          ? parts
          : parts.stream().map(Type::erasure).toList();
    }

    boolean isLike(Offer other) {
      List<Type> mine = item();
      List<Type> theirs = other.item();
      return signature().equals(other.signature())
          && decision.method().isStatic() == other.decision.method().isStatic()
          && mine.size() == theirs.size()
          && IntStream.range(0, mine.size()).allMatch(i -> mine.get(i).sameAs(theirs.get(i)));
    }

    boolean hearsFailure() {
      return match.reactions().stream().anyMatch(each -> each.error() != Reaction.NO_ERROR);
    }

    boolean hearsEnd() {
      return match.reactions().stream().anyMatch(each -> each.kind() == Reaction.Kind.END);
    }

    boolean hasDemand() {
      return match.reactions().stream().anyMatch(Reaction::hasDemand);
    }

    boolean hasHandle() {
      return !decision.method().returnType().isVoid()
          || match.reactions().stream().anyMatch(each -> each.handle() != null);
    }
  }

  private static final Comparator<Offer> HEARING =
      Comparator.comparing((Offer offer) -> offer.match().isByHand())
          .thenComparing(Offer::hearsFailure)
          .thenComparing(Offer::hearsEnd)
          .thenComparing(Offer::hasDemand)
          .thenComparing(Offer::hasHandle);

  private EventsOverloads() {}

  /** The same decisions, with the others of such overloads reduced to their callback forms. */
  static List<Decision> thin(Job job, List<Decision> decisions) {
    List<Offer> offers = new ArrayList<>();
    for (Decision decision : decisions) {
      Match match = decision.match();
      if (match != null && job.kindOf(decision.method()) == FormKind.EVENTS) {
        offers.add(new Offer(decision, match));
      }
    }
    List<Decision> thinned = new ArrayList<>(decisions);
    for (Offer offer : offers) {
      // Of equals, max gives the first.
      Decision best = offers.stream().filter(offer::isLike).max(HEARING).orElse(offer).decision();
      if (!best.equals(offer.decision())) {
        String why = Reason.OVERLOAD_HEARS_MORE.format(best.method().describe());
        thinned.set(decisions.indexOf(offer.decision()), offer.decision().withheld(why));
      }
    }
    return thinned;
  }
}
