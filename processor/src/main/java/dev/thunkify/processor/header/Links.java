package dev.thunkify.processor.header;

import dev.thunkify.processor.model.Doc;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.Hierarchy;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.SourceView;
import dev.thunkify.processor.types.TypeReader;
import dev.thunkify.processor.types.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the references in a comment so that they hold in the wrapper, which has other imports
 * and other members. One that cannot be resolved, or not be seen from there, becomes plain code.
 */
public final class Links {
  private static final Pattern REFERENCE =
      Pattern.compile("([^\\s#(]*)(?:#([^\\s(]+)(?:\\(([^)]*)\\))?)?");

  private final Visibility visibility;
  private final TypeReader types;
  private final Hierarchy hierarchy;
  private final Elements elements;
  private final SourceView source;
  private final Map<TypeElement, Map<String, TypeElement>> mentioned = new HashMap<>();
  private final Map<TypeElement, Map<String, List<Element>>> members = new HashMap<>();

  Links(Elements elements, Site site) {
    this.elements = elements;
    this.source = site.sources().view();
    this.visibility = site.visibility();
    this.types = site.types();
    this.hierarchy = site.hierarchy();
  }

  /** Rewrites text from the comment of {@code owner}. */
  Doc.Text rewrite(String text, Element owner) {
    List<Object> parts = new ArrayList<>();
    int done = 0;
    for (int open = text.indexOf("{@"); open >= 0; open = text.indexOf("{@", done)) {
      int close = Comment.closingBrace(text, open);
      parts.add(text.substring(done, open));
      parts.add(close < 0 ? "{&#64;" : inlineTag(text.substring(open + 2, close), owner));
      done = close < 0 ? open + 2 : close + 1;
    }
    parts.add(text.substring(done));
    return Doc.Text.of(parts.toArray());
  }

  /** Rewrites text that begins with a reference, if that can be resolved. */
  Optional<Doc.Text> rewriteReference(String text, Element owner) {
    Matcher matcher = REFERENCE.matcher(text);
    if (!matcher.lookingAt() || matcher.end() == 0) {
      return Optional.empty();
    }
    return resolve(matcher.group(1), matcher.group(2), matcher.group(3), owner)
        .map(target -> Doc.Text.of(target, rewrite(text.substring(matcher.end()), owner)));
  }

  /** A link to a method as a member of {@code type}. */
  Doc.Text to(TypeElement type, ExecutableElement method) {
    return Doc.Text.of("{@link ", member(type, method, true), "}");
  }

  private Doc.Text inlineTag(String tag, Element owner) {
    String name = Comment.firstWord(tag);
    String body = tag.substring(name.length()).strip();
    return switch (name) {
      case "link", "linkplain", "value" ->
          rewriteReference(body, owner)
              .map(reference -> Doc.Text.of("{@" + name + " ", reference, "}"))
              .orElseGet(() -> unlinked(body, owner));
      case "return" -> Doc.Text.of("Returns ", rewrite(body, owner), ".");
      case "inheritDoc" -> Doc.Text.of();
      default -> Doc.Text.of("{@" + tag + "}");
    };
  }

  private Doc.Text unlinked(String body, Element owner) {
    Matcher matcher = REFERENCE.matcher(body);
    String label = matcher.lookingAt() ? body.substring(matcher.end()).strip() : "";
    return label.isEmpty()
        ? Doc.Text.of("{@code " + body.replaceFirst("^#", "").replace('#', '.') + "}")
        : rewrite(label, owner);
  }

  private Optional<Doc.Text> resolve(
      String place, @Nullable String member, @Nullable String parameters, Element owner) {
    String typeName = place.substring(place.indexOf('/') + 1);
    List<TypeElement> scopes =
        place.isEmpty() ? enclosing(owner) : findType(typeName, owner).stream().toList();
    if (scopes.isEmpty()) {
      return member == null && isPackageOrModule(place)
          ? Optional.of(Doc.Text.of(place))
          : Optional.empty();
    }
    for (TypeElement type : scopes) {
      if (!visibility.canSee(type)) {
        continue;
      }
      if (member == null) {
        return Optional.of(Doc.Text.of(Type.Declared.of(type)));
      } else if (member.startsWith("#")) {
        return Optional.of(Doc.Text.of(Type.Declared.of(type), "#" + member)); // An anchor.
      }
      for (Element candidate : members(type, member)) {
        if (matches(candidate, parameters)) {
          return visibility.canUse(candidate)
              ? Optional.of(member(type, candidate, parameters != null))
              : Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private boolean isPackageOrModule(String place) {
    int slash = place.indexOf('/');
    String name =
        slash == place.length() - 1 ? place.substring(0, slash) : place.substring(slash + 1);
    if (!SourceVersion.isName(name)) {
      return false;
    } else if (slash == place.length() - 1) {
      return elements.getModuleElement(name) != null;
    }
    return visibility.hasPackage(name);
  }

  private Doc.Text member(TypeElement type, Element member, boolean withParameters) {
    List<Object> parts = new ArrayList<>(List.of(Type.Declared.of(type), "#" + nameOf(member)));
    if (withParameters && member instanceof ExecutableElement method) {
      List<Type> erasures = types.declaredSignature(method).erasures();
      // The erasure of an inherited method's variable depends on where one looks from.
      if (Mirrors.parent(method) instanceof TypeElement declarer
          && !declarer.getTypeParameters().isEmpty()
          && visibility.canSee(declarer)) {
        parts.set(0, Type.Declared.of(declarer));
      }
      if (visibility.firstHidden(erasures).isEmpty()
          && erasures.stream().allMatch(Type::isComplete)) {
        parts.add("(");
        for (int i = 0; i < erasures.size(); i++) {
          parts.add(i == 0 ? "" : ", ");
          parts.add(erasures.get(i));
        }
        parts.add(")");
      }
    }
    return Doc.Text.of(parts.toArray());
  }

  private boolean matches(Element member, @Nullable String parameters) {
    if (member instanceof TypeElement) {
      return false;
    } else if (parameters == null) {
      return true;
    } else if (!(member instanceof ExecutableElement)) {
      return false;
    }
    ExecutableElement method = (ExecutableElement) member;
    List<String> written =
        parameters.isBlank()
            ? List.of()
            : List.of(parameters.replaceAll("<.*?>+", "").split(",", -1));
    List<Type> erasures = types.declaredSignature(method).erasures();
    if (written.size() != erasures.size()) {
      return false;
    }
    for (int i = 0; i < written.size(); i++) {
      String type = Comment.firstWord(written.get(i).replace("...", "[] ").strip());
      String simple = type.substring(type.lastIndexOf('.') + 1);
      if (!simple.equals(erasures.get(i).describe())
          && !simple.equals(method.getParameters().get(i).asType().toString())) {
        return false;
      }
    }
    return true;
  }

  private static String nameOf(Element member) {
    Element named = member.getKind() == ElementKind.CONSTRUCTOR ? Mirrors.parent(member) : member;
    return named.getSimpleName().toString();
  }

  private Optional<TypeElement> findType(String name, Element owner) {
    if (!SourceVersion.isName(name)) {
      return Optional.empty();
    }
    int dot = name.indexOf('.');
    String first = dot < 0 ? name : name.substring(0, dot);
    String rest = name.substring(first.length());
    return findSimple(first, owner)
        .flatMap(type -> visibility.find(type.getQualifiedName() + rest))
        .or(() -> visibility.find(name));
  }

  private Optional<TypeElement> findSimple(String name, Element owner) {
    List<TypeElement> scopes = enclosing(owner);
    for (TypeElement scope : scopes) {
      List<TypeElement> named = ElementFilter.typesIn(members(scope, name));
      if (!named.isEmpty()) {
        return Optional.of(named.get(0));
      }
    }
    PackageElement place = elements.getPackageOf(owner);
    List<String> imports = source.imports(Mirrors.topLevel(owner));
    List<String> candidates = new ArrayList<>();
    imports.stream().filter(line -> line.endsWith("." + name)).forEach(candidates::add);
    candidates.add(place.isUnnamed() ? name : place.getQualifiedName() + "." + name);
    imports.stream()
        .filter(line -> line.endsWith("*"))
        .forEach(line -> candidates.add(line.replace("*", name)));
    candidates.add("java.lang." + name);
    return inSignatures(name, scopes.get(0))
        .or(() -> candidates.stream().flatMap(full -> visibility.find(full).stream()).findFirst());
  }

  /** Not every compiler shows imports, but signatures give most of them away. */
  private Optional<TypeElement> inSignatures(String name, TypeElement type) {
    return Optional.ofNullable(mentioned.computeIfAbsent(type, this::readMentioned).get(name));
  }

  private Map<String, TypeElement> readMentioned(TypeElement type) {
    List<TypeMirror> mirrors = new ArrayList<>(type.getInterfaces());
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      mirrors.add(method.getReturnType());
      mirrors.addAll(method.getThrownTypes());
      method.getParameters().forEach(parameter -> mirrors.add(parameter.asType()));
    }
    Map<String, TypeElement> found = new HashMap<>();
    for (Type read : types.readAll(mirrors, Map.of())) {
      for (Type part : read.flatten()) {
        if (part instanceof Type.Declared declared) {
          enclosing(declared.element()).forEach(each -> found.putIfAbsent(nameOf(each), each));
        }
      }
    }
    return found;
  }

  /** The members of one name, declared and inherited. */
  private List<Element> members(TypeElement type, String name) {
    return members.computeIfAbsent(type, this::readMembers).getOrDefault(name, List.of());
  }

  private Map<String, List<Element>> readMembers(TypeElement type) {
    return hierarchy.supertypes(Type.Declared.of(type)).keySet().stream()
        .<Element>flatMap(declarer -> declarer.getEnclosedElements().stream())
        .collect(Collectors.groupingBy(Links::nameOf));
  }

  /** The types around an element, from the inside out, and itself if it is one. */
  private static List<TypeElement> enclosing(Element element) {
    List<TypeElement> scopes = new ArrayList<>();
    for (Element scope = element;
        !(scope instanceof PackageElement);
        scope = Mirrors.parent(scope)) {
      if (scope instanceof TypeElement type) {
        scopes.add(type);
      }
    }
    return scopes;
  }
}
