package dev.thunkify.processor.assemble;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Header;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.ResultRecord;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.ShapeKind;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Makes the result types of one wrapper: a record for each callback type that is given several
 * values, and a sealed interface for each one that has several methods for its values.
 */
final class ResultRecords {
  private static final Set<String> FORBIDDEN_COMPONENTS =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  /**
   * What tells two result types apart.
   *
   * @param methods empty for an inferred shape, where the callback type decides the method
   */
  private record Key(
      TypeElement callback,
      boolean raw,
      List<ExecutableElement> methods,
      List<List<Integer>> values) {}

  /** A result type, and the callback type whose variables it shares. */
  private record Entry(ResultRecord record, Type.Declared generic) {}

  private final Job job;
  private final Map<Key, Entry> entries = new LinkedHashMap<>();
  private final Set<Key> needed = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  ResultRecords(Job job) {
    this.job = job;
    names.add(job.request().name().simpleName());
  }

  List<ResultRecord> all() {
    return entries.keySet().stream()
        .filter(needed::contains)
        .map(key -> requireNonNull(entries.get(key)).record())
        .toList();
  }

  /** Keeps a name for a record that may not be needed, so that no other's name depends on that. */
  void reserve(Match match) {
    giver(match).filter(ResultRecords::needsAType).ifPresent(callback -> entry(match, callback));
  }

  /** The type of a form's result or items. */
  Type resultOf(Match match) {
    if (match.result() != null) {
      return match.result();
    }
    Argument.Implemented callback = giver(match).orElseThrow();
    Site site = job.site();
    if (!needsAType(callback)) {
      Reaction reaction = callback.giving().get(0);
      return reaction.values().isEmpty()
          ? site.nullness().nothing(job.subject().element())
          : site.types().boxed(ResultTypes.of(reaction.method(), reaction.values().get(0), site));
    }
    Entry entry = entry(match, callback);
    needed.add(keyOf(match, callback));
    Map<String, Type> values = new HashMap<>();
    for (int i = 0; i < entry.generic().arguments().size(); i++) {
      values.put(entry.generic().arguments().get(i).describe(), callback.type().arguments().get(i));
    }
    ResultRecord record = entry.record();
    return new Type.Planned(
            record.name(), TypeParameter.variables(record.typeParameters()), List.of())
        .substitute(values);
  }

  /**
   * This match, with the names of the records in its callback if the result is a sealed interface.
   */
  Match withVariants(Match match) {
    Map<Integer, Argument> arguments = new HashMap<>(match.arguments());
    arguments.replaceAll(
        (position, argument) ->
            argument instanceof Argument.Implemented callback && callback.giving().size() > 1
                ? callback.withVariants(
                    entry(match, callback).record().variants().stream()
                        .map(variant -> variant.name().simpleName())
                        .toList())
                : argument);
    return match.with(arguments);
  }

  /** The generated callback whose methods bring the values. */
  private static Optional<Argument.Implemented> giver(Match match) {
    return match.callbacks().stream()
        .map(match.arguments()::get)
        .filter(Argument.Implemented.class::isInstance)
        .map(Argument.Implemented.class::cast)
        .filter(callback -> match.result() == null && !callback.giving().isEmpty())
        .findFirst();
  }

  private static boolean needsAType(Argument.Implemented callback) {
    return callback.giving().size() > 1 || callback.giving().get(0).values().size() > 1;
  }

  private static Key keyOf(Match match, Argument.Implemented callback) {
    List<Reaction> giving = callback.giving();
    return new Key(
        callback.type().element(),
        callback.type().isRaw(),
        match.shape() == ShapeKind.DECLARED
            ? giving.stream().map(reaction -> reaction.method().element()).toList()
            : List.of(),
        giving.stream().map(Reaction::values).toList());
  }

  private Entry entry(Match match, Argument.Implemented callback) {
    return entries.computeIfAbsent(keyOf(match, callback), key -> create(key, callback.giving()));
  }

  private Entry create(Key key, List<Reaction> giving) {
    Subject generic = Subject.read(key.callback(), job.site());
    List<Reaction> declared =
        key.raw()
            ? giving
            : giving.stream().map(each -> each.with(declared(each, generic))).toList();
    return new Entry(
        giving.size() == 1
            ? record(
                name(key.callback(), "Result"), declared.get(0), generic.typeParameters(), false)
            : sealed(key, declared, key.raw() ? List.of() : generic.typeParameters()),
        key.raw() ? generic.type().erasure() : generic.type());
  }

  private static Method declared(Reaction reaction, Subject generic) {
    return generic.methods().stream()
        .filter(method -> method.declarations().contains(reaction.method().element()))
        .findFirst()
        .orElseThrow();
  }

  private ResultRecord sealed(Key key, List<Reaction> giving, List<TypeParameter> variables) {
    boolean isEvent = giving.get(0).kind() == Reaction.Kind.ITEM;
    ClassName name = name(key.callback(), isEvent ? "Event" : "Result");
    List<String> variantNames =
        VariantNames.of(
            giving.stream().map(Reaction::method).toList(), Set.copyOf(name.simpleNames()));
    List<ResultRecord> variants = new ArrayList<>();
    for (int i = 0; i < giving.size(); i++) {
      variants.add(record(name.nestedClass(variantNames.get(i)), giving.get(i), variables, true));
    }
    List<Type> bounds = variables.stream().flatMap(each -> each.bounds().stream()).toList();
    Header header =
        new Header(
            job.headers().docs().ofSealedResult(key.callback(), variables),
            List.of(),
            job.headers().lint().ofTypes(bounds));
    return new ResultRecord(name, header, variables, List.of(), variants);
  }

  /**
   * The record for the values of one method.
   *
   * @param takesAll whether it declares all the variables, rather than those that it needs
   */
  private ResultRecord record(
      ClassName name, Reaction reaction, List<TypeParameter> all, boolean takesAll) {
    Method method = reaction.method();
    Set<String> used = new HashSet<>();
    List<Parameter> components = new ArrayList<>();
    for (int index : reaction.values()) {
      Parameter value = method.parameters().get(index);
      String own = value.name() + (FORBIDDEN_COMPONENTS.contains(value.name()) ? "Value" : "");
      Type type = ResultTypes.of(method, index, job.site());
      components.add(new Parameter(Words.unique(own, used), type, value.annotations()));
    }
    List<Type> types = new ArrayList<>(Parameter.types(components));
    List<TypeParameter> mentioned = TypeParameter.mentioned(all, types);
    List<TypeParameter> variables = takesAll ? all : mentioned;
    Header header =
        new Header(
            job.headers().docs().ofRecord(method, reaction.values(), components, variables),
            List.of(),
            job.headers().lint().ofTypes(types));
    return new ResultRecord(name, header, variables, components, List.of());
  }

  private ClassName name(TypeElement callback, String ending) {
    names.addAll(job.site().members().inheritedNames(callback));
    String name = callback.getSimpleName() + ending;
    if (names.contains(name)) {
      name = String.join("_", ClassName.get(callback).simpleNames()) + ending;
    }
    return job.request().name().nestedClass(Words.unique(name, names));
  }
}
