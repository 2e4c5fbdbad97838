package dev.thunkify.processor.header;

import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Doc;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Composes a wrapper's documentation from that of its API. */
public final class Docs {
  private final Elements elements;
  private final Links links;

  Docs(Elements elements, Site site) {
    this.elements = elements;
    this.links = new Links(elements, site);
  }

  public Doc ofWrapper(Subject subject, boolean isView, boolean hasEvents) {
    String form = hasEvents ? "a thunk or events form" : "a thunk form";
    InheritedComment comment = commentOn(List.of(subject.element()));
    Doc.Text own =
        Doc.Text.of(
            isView ? "A view of {@link " : "Extends {@link ",
            subject.type().erasure(),
            isView
                ? "} in which each callback method also has " + form + "."
                : "} with " + form + " of each callback method.");
    Doc.Text description = comment.description();
    Map<String, Doc.Text> parameters = new LinkedHashMap<>();
    for (TypeParameter parameter : subject.typeParameters()) {
      String name = "<" + parameter.name() + ">";
      Doc.Text text = comment.typeParameter(name);
      parameters.put(name, text.isEmpty() ? Doc.Text.of("as in the wrapped type") : text);
    }
    return new Doc(
        description.isEmpty() ? own : Doc.Text.of(description, "\n\n<p>", own),
        parameters,
        comment.otherTags());
  }

  public Doc ofCallbackForm(Subject subject, Method method) {
    InheritedComment comment = commentOn(method.declarations());
    Doc.Text link = links.to(subject.element(), method.element());
    List<Doc.Text> tags = new ArrayList<>();
    Doc.Text returned = comment.returned();
    if (!returned.isEmpty() && !method.returnType().isVoid()) {
      tags.add(Doc.Text.of("@return ", returned));
    }
    for (InheritedComment.Thrown thrown : comment.thrown(method)) {
      if (!thrown.type().isEmpty()) {
        String gap = thrown.text().isEmpty() ? "" : " ";
        tags.add(Doc.Text.of("@throws ", thrown.type(), gap, thrown.text()));
      }
    }
    tags.addAll(comment.otherTags());
    Doc.Text description = comment.description();
    return new Doc(
        description.isEmpty() ? Doc.Text.of("Calls ", link, ".") : description,
        parameters(comment, method, method.typeParameters(), method.parameters()),
        tags);
  }

  public Doc ofThunkForm(
      FormKind kind,
      Subject subject,
      Method method,
      List<TypeParameter> variables,
      List<Argument> arguments) {
    InheritedComment comment = commentOn(method.declarations());
    Doc.Text link = links.to(subject.element(), method.element());
    Doc.Text description = comment.description();
    List<Doc.Text> tags = new ArrayList<>();
    if (!comment.isEmpty()) {
      tags.add(
          kind == FormKind.THUNK
              ? Doc.Text.of("@return a thunk that calls ", link, " each time it is run")
              : Doc.Text.of("@return events that call ", link, " each time they are used"));
      tags.addAll(comment.otherTags());
    }
    return new Doc(
        Doc.Text.of(
            description.isEmpty()
                ? Doc.Text.of("The " + kind.word() + " form of ", link, ".")
                : description,
            outcomes(kind, comment, method, arguments)),
        parameters(comment, method, variables, Argument.passed(arguments)),
        tags);
  }

  /**
   * What the method's comment says of its callbacks and its exceptions. A form has no parameter and
   * no {@code throws} clause that tags could describe, so they go into a list of the same look.
   */
  private Doc.Text outcomes(
      FormKind kind, InheritedComment comment, Method method, List<Argument> arguments) {
    List<Doc.Text> reported = new ArrayList<>();
    List<String> callbacks = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).isMade() || arguments.get(i) instanceof Argument.Direct) {
        String name = method.parameters().get(i).name();
        callbacks.add(name);
        Doc.Text text = comment.parameter(i);
        if (!text.isEmpty()) {
          reported.add(named("{@code " + name + "}", text));
        }
      }
    }
    List<Doc.Text> failures = new ArrayList<>();
    for (InheritedComment.Thrown thrown : comment.thrown(method)) {
      if (callbacks.stream().anyMatch(name -> saysOnlyThatItIsNull(thrown.text(), name))) {
        continue;
      }
      Doc.Text type =
          thrown.type().isEmpty()
              ? Doc.Text.of("{@code " + thrown.name() + "}")
              : Doc.Text.of("{@link ", thrown.type(), "}");
      failures.add(named(type, thrown.text()));
    }
    String gives = kind == FormKind.THUNK ? "Gives" : "Emits";
    Doc.Text entries =
        Doc.Text.of(
            entry(gives + " what the callback form reports to:", reported),
            entry("Fails with:", failures));
    return entries.isEmpty()
        ? entries
        : Doc.Text.of("\n\n<dl class=\"notes\">", entries, "\n</dl>");
  }

  /** A form always passes a callback, so it never fails for the lack of one. */
  private static boolean saysOnlyThatItIsNull(Doc.Text text, String parameter) {
    String words =
        text.parts().stream()
            .map(String::valueOf)
            .collect(Collectors.joining())
            .replaceAll("\\{@code|</?code>|[}.]", " ")
            .replaceAll("\\s+", " ")
            .strip();
    return words.matches(
        "(?i)(if|when) (the )?(given |specified )?"
            + Pattern.quote(parameter)
            + "( parameter| argument)? is null");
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
    InheritedComment comment = commentOn(method.declarations());
    Map<String, Doc.Text> parameters = new LinkedHashMap<>();
    variables.forEach(v -> parameters.put("<" + v.name() + ">", Doc.Text.of("as in the callback")));
    for (int i = 0; i < values.size(); i++) {
      Doc.Text text = comment.parameter(values.get(i));
      parameters.put(
          components.get(i).name(),
          text.isEmpty() ? Doc.Text.of("the callback's argument " + (values.get(i) + 1)) : text);
    }
    String name = method.declarer().getSimpleName() + "." + method.name();
    return new Doc(Doc.Text.of("The values given to {@code " + name + "}."), parameters, List.of());
  }

  private Map<String, Doc.Text> parameters(
      InheritedComment comment,
      Method method,
      List<TypeParameter> variables,
      List<Parameter> kept) {
    if (comment.isEmpty()) {
      return Map.of();
    }
    Map<String, Doc.Text> texts = new LinkedHashMap<>();
    List<String> allVariables = method.typeParameters().stream().map(TypeParameter::name).toList();
    for (TypeParameter variable : variables) {
      int index = allVariables.indexOf(variable.name());
      texts.put("<" + variable.name() + ">", comment.typeParameter(index));
    }
    List<String> allNames = method.parameters().stream().map(Parameter::name).toList();
    kept.forEach(p -> texts.put(p.name(), comment.parameter(allNames.indexOf(p.name()))));
    texts.values().removeIf(Doc.Text::isEmpty);
    return texts;
  }

  private InheritedComment commentOn(List<? extends Element> declarations) {
    return new InheritedComment(declarations, elements, links);
  }
}
