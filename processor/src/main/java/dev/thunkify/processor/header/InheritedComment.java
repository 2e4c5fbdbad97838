package dev.thunkify.processor.header;

import dev.thunkify.processor.model.Doc;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.types.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.Elements;

/**
 * What the API says about one type or method: its own comment, with the gaps filled from the
 * declarations that it overrides. Every text has its links rewritten for the wrapper.
 */
final class InheritedComment {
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
  record Thrown(String name, Doc.Text type, Doc.Text text) {}

  private final Links links;

  /** The declarations that have a comment, the nearest first. */
  private final List<Source> sources = new ArrayList<>();

  InheritedComment(List<? extends Element> declarations, Elements elements, Links links) {
    this.links = links;
    for (int i = 0; i < declarations.size(); i++) {
      Comment comment = Comment.of(declarations.get(i), elements);
      if (!comment.equals(Comment.NONE)) {
        sources.add(new Source(comment, declarations.get(i), i == 0));
      }
    }
  }

  boolean isEmpty() {
    return sources.isEmpty();
  }

  Doc.Text description() {
    return find(sources, source -> Optional.of(source.comment().description()));
  }

  Doc.Text returned() {
    return find(sources, source -> returned(source.comment()));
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

  /** The text for a type variable of a type, which is given as {@code <T>}. */
  Doc.Text typeParameter(String name) {
    return find(sources, source -> source.comment().about("param", name));
  }

  /** The text for the type variable of a method at this position. */
  Doc.Text typeParameter(int index) {
    return find(sources, source -> typeParameter(source, index));
  }

  private static Optional<String> typeParameter(Source source, int index) {
    List<? extends Element> declared = ((ExecutableElement) source.owner()).getTypeParameters();
    return index < declared.size()
        ? source.comment().about("param", "<" + declared.get(index).getSimpleName() + ">")
        : Optional.empty();
  }

  /** An override may have renamed what an inherited comment describes, so positions count. */
  Doc.Text parameter(int index) {
    return find(
        sources,
        source -> {
          Element parameter = ((ExecutableElement) source.owner()).getParameters().get(index);
          return source.comment().about("param", parameter.getSimpleName().toString());
        });
  }

  /**
   * The exceptions that the nearest comment lists. As in Javadoc, a parent's comment fills in those
   * that the method declares without describing them.
   */
  List<Thrown> thrown(Method method) {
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

  List<Doc.Text> otherTags() {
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
}
