package dev.thunkify.processor.assemble;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.Header;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.ResultRecord;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.types.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Makes the records of one wrapper: one for each callback type that is given several values. */
final class ResultRecords {
  private static final Set<String> FORBIDDEN_COMPONENTS =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private record Key(TypeElement callback, boolean raw, List<Integer> values) {}

  /** A record, and the callback type whose variables it shares. */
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
  void reserve(Type.Declared callback, Reaction reaction) {
    entries.computeIfAbsent(keyOf(callback, reaction), key -> create(key, reaction.method()));
  }

  private static Key keyOf(Type.Declared callback, Reaction reaction) {
    return new Key(callback.element(), callback.isRaw(), reaction.values());
  }

  /** The record for the values of a reaction, with the type arguments of this callback. */
  Type typeOf(Type.Declared callback, Reaction reaction) {
    reserve(callback, reaction);
    needed.add(keyOf(callback, reaction));
    Entry entry = requireNonNull(entries.get(keyOf(callback, reaction)));
    Map<String, Type> values = new HashMap<>();
    for (int i = 0; i < entry.generic().arguments().size(); i++) {
      values.put(entry.generic().arguments().get(i).describe(), callback.arguments().get(i));
    }
    return new Type.Planned(
            entry.record().name(),
            TypeParameter.variables(entry.record().typeParameters()),
            List.of())
        .substitute(values);
  }

  private Entry create(Key key, Method concrete) {
    Subject generic = Subject.read(key.callback(), job.site());
    Method method =
        key.raw()
            ? concrete
            : generic.methods().stream()
                .filter(m -> m.declarations().contains(concrete.element()))
                .findFirst()
                .orElseThrow();
    Set<String> used = new HashSet<>();
    List<Parameter> components = new ArrayList<>();
    for (int index : key.values()) {
      Parameter value = method.parameters().get(index);
      String name = value.name() + (FORBIDDEN_COMPONENTS.contains(value.name()) ? "Value" : "");
      components.add(new Parameter(Words.unique(name, used), value.type(), value.annotations()));
    }
    List<Type> types = new ArrayList<>(Parameter.types(components));
    List<TypeParameter> variables = TypeParameter.mentioned(generic.typeParameters(), types);
    Header header =
        new Header(
            job.headers().docs().ofRecord(method, key.values(), components, variables),
            List.of(),
            job.headers().lint().ofTypes(types));
    return new Entry(
        new ResultRecord(name(key.callback()), header, variables, components),
        key.raw() ? generic.type().erasure() : generic.type());
  }

  private ClassName name(TypeElement callback) {
    names.addAll(job.site().members().inheritedNames(callback));
    String name = callback.getSimpleName() + "Result";
    if (names.contains(name)) {
      name = String.join("_", ClassName.get(callback).simpleNames()) + "Result";
    }
    return job.request().name().nestedClass(Words.unique(name, names));
  }
}
