package dev.thunkify.processor.header;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Doc;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Composes a wrapper's documentation from that of its API. */
public final class Docs {
  /** Tags that say nothing true of a wrapper, or that are rewritten one by one. */
  private static final Set<String> NOT_COPIED =
      Set.of(
          "param", "return", "throws", "exception", "implSpec", "implNote", "serial", "serialData");

  /** The tag may name the parent to inherit from, of which the group is the simple name. */
  private static final Pattern INHERIT =
      Pattern.compile("\\{@inheritDoc(?:\\s+(?:[^}\\s]*\\.)?([^}\\s]+))?\\s*}");

  /**
   * A comment, and the declaration against which its links are resolved.
   *
   * @param isInForce false if that declaration is overridden
   */
  private record Source(Comment comment, Element owner, boolean isInForce) {
    boolean isIn(String simpleName) {
      return Mirrors.parent(owner).getSimpleName().contentEquals(simpleName);
    }
  }

  /**
   * An exception that a comment describes.
   *
   * @param type empty if the wrapper cannot link to it
   */
  private record Thrown(String name, Doc.Text type, Doc.Text text) {}

  private final Elements elements;
  private final Links links;

  Docs(Elements elements, Site site) {
    this.elements = elements;
    this.links = new Links(elements, site);
  }

  public Doc ofWrapper(Subject subject, boolean isView, boolean hasEvents) {
    String form = hasEvents ? "a thunk or events form" : "a thunk form";
    List<Source> sources = sources(List.of(subject.element()));
    Doc.Text own =
        Doc.Text.of(
            isView ? "A view of {@link " : "Extends {@link ",
            subject.type().erasure(),
            isView
                ? "} in which each callback method also has " + form + "."
                : "} with " + form + " of each callback method.");
    Doc.Text description = find(sources, source -> Optional.of(source.comment().description()));
    Map<String, Doc.Text> parameters = new LinkedHashMap<>();
    for (TypeParameter parameter : subject.typeParameters()) {
      String name = "<" + parameter.name() + ">";
      Doc.Text text = find(sources, source -> source.comment().about("param", name));
      parameters.put(name, text.isEmpty() ? Doc.Text.of("as in the wrapped type") : text);
    }
    return new Doc(
        description.isEmpty() ? own : Doc.Text.of(description, "\n\n<p>", own),
        parameters,
        otherTags(sources));
  }

  public Doc ofCallbackForm(Subject subject, Method method) {
    List<Source> sources = sources(method.declarations());
    Doc.Text link = links.to(subject.element(), method.element());
    List<Doc.Text> tags = new ArrayList<>();
    Doc.Text returned = find(sources, source -> returned(source.comment()));
    if (!returned.isEmpty() && !method.returnType().isVoid()) {
      tags.add(Doc.Text.of("@return ", returned));
    }
    for (Thrown thrown : thrown(sources, method)) {
      if (!thrown.type().isEmpty()) {
        String gap = thrown.text().isEmpty() ? "" : " ";
        tags.add(Doc.Text.of("@throws ", thrown.type(), gap, thrown.text()));
      }
    }
    tags.addAll(otherTags(sources));
    Doc.Text description = description(sources);
    return new Doc(
        description.isEmpty() ? Doc.Text.of("Calls ", link, ".") : description,
        parameters(sources, method, method.typeParameters(), method.parameters()),
        tags);
  }

  public Doc ofThunkForm(
      FormKind kind,
      Subject subject,
      Method method,
      List<TypeParameter> variables,
      List<Argument> arguments) {
    List<Source> sources = sources(method.declarations());
    Doc.Text link = links.to(subject.element(), method.element());
    Doc.Text description = description(sources);
    List<Doc.Text> tags = new ArrayList<>();
    if (!sources.isEmpty()) {
      tags.add(
          kind == FormKind.THUNK
              ? Doc.Text.of("@return a thunk that calls ", link, " each time it is run")
              : Doc.Text.of("@return events that call ", link, " each time they are used"));
      tags.addAll(otherTags(sources));
    }
    return new Doc(
        Doc.Text.of(
            description.isEmpty()
                ? Doc.Text.of("The " + kind.word() + " form of ", link, ".")
                : description,
            outcomes(kind, sources, method, arguments)),
        parameters(sources, method, variables, Argument.passed(arguments)),
        tags);
  }

  /**
   * What the method's comment says of its callbacks and its exceptions. A form has no parameter and
   * no {@code throws} clause that tags could describe, so they go into a list of the same look.
   */
  private Doc.Text outcomes(
      FormKind kind, List<Source> sources, Method method, List<Argument> arguments) {
    List<Doc.Text> reported = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Doc.Text text = parameter(sources, i);
      if (!text.isEmpty()
          && (arguments.get(i).isMade() || arguments.get(i) instanceof Argument.Direct)) {
        reported.add(named("{@code " + method.parameters().get(i).name() + "}", text));
      }
    }
    List<Doc.Text> failures = new ArrayList<>();
    for (Thrown thrown : thrown(sources, method)) {
      Doc.Text type =
          thrown.type().isEmpty()
              ? Doc.Text.of("{@code " + thrown.name() + "}")
              : Doc.Text.of("{@link ", thrown.type(), "}");
      failures.add(named(type, thrown.text()));
    }
    String what = kind == FormKind.THUNK ? "The result is" : "The items are";
    Doc.Text entries =
        Doc.Text.of(entry(what + " reported to:", reported), entry("Fails with:", failures));
    return entries.isEmpty()
        ? entries
        : Doc.Text.of("\n\n<dl class=\"notes\">", entries, "\n</dl>");
  }

  private static Doc.Text named(Object name, Doc.Text text) {
    return text.isEmpty() ? Doc.Text.of(name) : Doc.Text.of(name, " - ", text);
  }

  private static Doc.Text entry(String title, List<Doc.Text> lines) {
    Doc.Text entry = Doc.Text.of(lines.isEmpty() ? "" : "\n<dt>" + title + "</dt>");
    for (Doc.Text line : lines) {
      entry = Doc.Text.of(entry, "\n<dd>", line, "</dd>");
    }
    return entry;
  }

  /**
   * The exceptions that the nearest comment lists. As in Javadoc, a parent's comment fills in those
   * that the method declares without describing them.
   */
  private List<Thrown> thrown(List<Source> sources, Method method) {
    List<Thrown> all = new ArrayList<>();
    for (Source source : sources) {
      List<String> described = all.stream().map(Thrown::name).toList();
      for (Comment.Tag tag : source.comment().tags()) {
        String reference = Comment.firstWord(tag.text());
        String name = simpleName(reference);
        boolean isDeclared = method.thrown().stream().anyMatch(t -> t.describe().equals(name));
        if (isThrows(tag)
            && !name.isEmpty()
            && (source.equals(sources.get(0)) || (isDeclared && !described.contains(name)))) {
          List<Source> rest = sources.subList(sources.indexOf(source), sources.size());
          all.add(
              new Thrown(
                  name,
                  links.rewriteReference(reference, source.owner()).orElse(Doc.Text.of()),
                  find(
                      rest,
                      each ->
                          whenThrown(
                              each.equals(source) ? List.of(tag) : each.comment().tags(), name))));
        }
      }
    }
    return all;
  }

  private static Optional<String> whenThrown(List<Comment.Tag> tags, String name) {
    return tags.stream()
        .filter(tag -> isThrows(tag) && simpleName(Comment.firstWord(tag.text())).equals(name))
        .map(tag -> tag.text().substring(Comment.firstWord(tag.text()).length()).strip())
        .findFirst();
  }

  private static boolean isThrows(Comment.Tag tag) {
    return tag.name().equals("throws") || tag.name().equals("exception");
  }

  /** The simple name of a type, or the empty string if the text is no type's name. */
  private static String simpleName(String reference) {
    return SourceVersion.isName(reference)
        ? reference.substring(reference.lastIndexOf('.') + 1)
        : "";
  }

  /** The comment of a sealed interface that has a record for each method of a callback. */
  public Doc ofSealedResult(TypeElement callback, List<TypeParameter> variables) {
    Map<String, Doc.Text> parameters = new LinkedHashMap<>();
    variables.forEach(v -> parameters.put("<" + v.name() + ">", Doc.Text.of("as in the callback")));
    String text =
        "One call of {@code " + callback.getSimpleName() + "}. There is a record for each method.";
    return new Doc(Doc.Text.of(text), parameters, List.of());
  }

  /** The comment of a record whose components are the method's parameters at these positions. */
  public Doc ofRecord(
      Method method,
      List<Integer> values,
      List<Parameter> components,
      List<TypeParameter> variables) {
    List<Source> sources = sources(method.declarations());
    Map<String, Doc.Text> parameters = new LinkedHashMap<>();
    variables.forEach(v -> parameters.put("<" + v.name() + ">", Doc.Text.of("as in the callback")));
    for (int i = 0; i < values.size(); i++) {
      Doc.Text text = parameter(sources, values.get(i));
      parameters.put(
          components.get(i).name(),
          text.isEmpty() ? Doc.Text.of("the callback's argument " + (values.get(i) + 1)) : text);
    }
    String name = method.declarer().getSimpleName() + "." + method.name();
    return new Doc(Doc.Text.of("The values given to {@code " + name + "}."), parameters, List.of());
  }

  private Doc.Text description(List<Source> sources) {
    return find(sources, source -> Optional.of(source.comment().description()));
  }

  private static Optional<String> returned(Comment comment) {
    String description = comment.description();
    int end = description.startsWith("{@return") ? Comment.closingBrace(description, 0) : -1;
    return end > 0
        ? Optional.of(description.substring("{@return".length(), end).strip())
        : comment.tags().stream()
            .filter(tag -> tag.name().equals("return"))
            .map(Comment.Tag::text)
            .findFirst();
  }

  private Map<String, Doc.Text> parameters(
      List<Source> sources, Method method, List<TypeParameter> variables, List<Parameter> kept) {
    if (sources.isEmpty()) {
      return Map.of();
    }
    Map<String, Doc.Text> texts = new LinkedHashMap<>();
    List<String> allVariables = method.typeParameters().stream().map(TypeParameter::name).toList();
    for (TypeParameter variable : variables) {
      int index = allVariables.indexOf(variable.name());
      texts.put("<" + variable.name() + ">", find(sources, source -> typeParameter(source, index)));
    }
    List<String> allNames = method.parameters().stream().map(Parameter::name).toList();
    kept.forEach(p -> texts.put(p.name(), parameter(sources, allNames.indexOf(p.name()))));
    texts.values().removeIf(Doc.Text::isEmpty);
    return texts;
  }

  /** An override may have renamed what an inherited comment describes, so positions count. */
  private Doc.Text parameter(List<Source> sources, int index) {
    return find(
        sources,
        source -> {
          Element parameter = ((ExecutableElement) source.owner()).getParameters().get(index);
          return source.comment().about("param", parameter.getSimpleName().toString());
        });
  }

  private static Optional<String> typeParameter(Source source, int index) {
    List<? extends Element> declared = ((ExecutableElement) source.owner()).getTypeParameters();
    return index < declared.size()
        ? source.comment().about("param", "<" + declared.get(index).getSimpleName() + ">")
        : Optional.empty();
  }

  /** The first text that the comments have in some place, with what it inherits filled in. */
  private Doc.Text find(List<Source> sources, Function<Source, Optional<String>> place) {
    if (sources.isEmpty()) {
      return Doc.Text.of();
    }
    Source source = sources.get(0);
    String text = place.apply(source).orElse("");
    List<Source> parents = sources.subList(1, sources.size());
    if (text.isEmpty()) {
      return find(parents, place);
    }
    Matcher inherit = INHERIT.matcher(text);
    if (!inherit.find()) {
      return links.rewrite(text, source.owner());
    }
    String parent = inherit.group(1);
    return Doc.Text.of(
        links.rewrite(text.substring(0, inherit.start()), source.owner()),
        find(parents.stream().filter(p -> parent == null || p.isIn(parent)).toList(), place),
        links.rewrite(text.substring(inherit.end()), source.owner()));
  }

  private List<Doc.Text> otherTags(List<Source> sources) {
    if (sources.isEmpty()) {
      return List.of();
    }
    Source source = sources.get(0);
    List<Doc.Text> tags = new ArrayList<>();
    for (Comment.Tag tag : source.comment().tags()) {
      String start = "@" + tag.name() + (tag.text().isEmpty() ? "" : " ");
      if (tag.name().equals("see") && !tag.text().startsWith("\"") && !tag.text().startsWith("<")) {
        links
            .rewriteReference(tag.text(), source.owner())
            .ifPresent(t -> tags.add(Doc.Text.of(start, t)));
      } else if (tag.name().equals("deprecated")
          ? source.isInForce()
          : !NOT_COPIED.contains(tag.name())) {
        tags.add(Doc.Text.of(start, links.rewrite(tag.text(), source.owner())));
      }
    }
    return tags;
  }

  private List<Source> sources(List<? extends Element> declarations) {
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < declarations.size(); i++) {
      Comment comment = Comment.of(declarations.get(i), elements);
      if (!comment.equals(Comment.NONE)) {
        sources.add(new Source(comment, declarations.get(i), i == 0));
      }
    }
    return sources;
  }
}
