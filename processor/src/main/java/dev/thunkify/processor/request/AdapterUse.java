package dev.thunkify.processor.request;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.AdapterArguments;
import dev.thunkify.processor.shape.AdapterShape;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;

/**
 * Finds the adapters and shapes that match nothing in any wrapper of one annotated element. A class
 * listed in {@code adapters} may serve other elements too, so it is enough that one of its adapters
 * is of use.
 */
public final class AdapterUse {
  private AdapterUse() {}

  public static void check(List<Job> jobs) {
    Map<Adapter, List<Job>> users = new LinkedHashMap<>();
    for (Job job : jobs) {
      job.adapters().forEach(a -> users.computeIfAbsent(a, unused -> new ArrayList<>()).add(job));
    }
    Set<Adapter> fitting = new HashSet<>();
    Set<Element> useful = new HashSet<>();
    List<ShapeUse> shapes = ShapeUse.of(jobs);
    shapes.stream().filter(ShapeUse::fits).forEach(shape -> useful.add(shape.holder()));
    users.forEach(
        (adapter, its) -> {
          if (fits(adapter, its, method -> true)) {
            fitting.add(adapter);
            useful.add(adapter.method().declarer());
          }
        });
    users.forEach(
        (adapter, its) -> {
          Element holder = adapter.method().declarer();
          if (fitting.contains(adapter)) {
            adapter.methods().names().forEach(name -> checkName(adapter, name, its));
          } else if (!useful.contains(holder) || holder.equals(its.get(0).request().annotated())) {
            reportUnused(adapter, Job.subjects(its), its, method -> true);
          }
        });
    shapes.forEach(shape -> shape.check(useful));
  }

  private static void checkName(Adapter adapter, String name, List<Job> jobs) {
    Predicate<Method> named = method -> MethodNames.matches(name, method);
    if (fits(adapter, jobs, named)) {
      return;
    }
    List<Method> methods = jobs.stream().flatMap(job -> job.subject().methods().stream()).toList();
    if (methods.stream().anyMatch(named)) {
      reportUnused(adapter, name, jobs, named);
    } else {
      jobs.get(0)
          .report()
          .at(
              adapter.method().element(),
              Message.UNKNOWN_METHOD,
              "methods",
              name,
              Job.subjects(jobs),
              Message.suggestion(MethodNames.nearest(name, methods)));
    }
  }

  private static boolean fits(Adapter adapter, List<Job> jobs, Predicate<Method> named) {
    List<Method> tried = new ArrayList<>();
    for (Job job : jobs) {
      for (Method method : job.subject().methods()) {
        if (named.test(method)) {
          if (job.kindOf(method) == adapter.kind() && fits(adapter, job, method)) {
            return true;
          }
          tried.add(method);
        }
      }
    }
    // A type that another processor has yet to generate may be the one that fits.
    tried.stream()
        .filter(method -> jobs.get(0).site().sources().contains(method.element()))
        .forEach(method -> MissingTypeException.check(method.parameterTypes(), method.element()));
    return false;
  }

  private static boolean fits(Adapter adapter, Job job, Method method) {
    return Specialisations.withOriginal(job, method).stream()
        .flatMap(each -> job.candidates(each).stream())
        .flatMap(candidate -> new AdapterShape(adapter).arguments(candidate).stream())
        .anyMatch(arguments -> arguments.unbound() == null || arguments.isAmbiguous());
  }

  private static void reportUnused(
      Adapter adapter, String where, List<Job> jobs, Predicate<Method> named) {
    for (Job job : jobs) {
      for (Method method : job.subject().methods().stream().filter(named).toList()) {
        if (fits(adapter, job, method)) {
          job.report()
              .at(
                  adapter.method().element(),
                  adapter.kind() == FormKind.EVENTS
                      ? Message.ADAPTER_WITHOUT_EVENTS
                      : Message.ADAPTER_WITHOUT_EMITTER,
                  adapter.describe(),
                  job.describe(method),
                  method.name());
          return;
        }
        for (Candidate candidate : job.candidates(method)) {
          Type unbound =
              new AdapterShape(adapter)
                  .arguments(candidate)
                  .map(AdapterArguments::unbound)
                  .orElse(null);
          if (unbound != null) {
            job.report()
                .at(
                    adapter.method().element(),
                    Message.ADAPTER_UNBOUND,
                    adapter.describe(),
                    unbound.describe(),
                    job.describe(method));
            return;
          }
        }
      }
    }
    jobs.get(0)
        .report()
        .at(
            adapter.method().element(),
            Message.ADAPTER_UNUSED,
            adapter.describe(),
            adapter.returnType().describe(),
            where);
  }
}
