package dev.thunkify.processor.header;

import dev.thunkify.processor.types.CompilerQuirks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** A documentation comment as its author wrote it, cut into its description and its block tags. */
record Comment(String description, List<Tag> tags) {
  static final Comment NONE = new Comment("", List.of());

  /** A block tag. Its name is without the at sign. */
  record Tag(String name, String text) {}

  static Comment of(Element element, Elements elements) {
    String text = elements.getDocComment(element);
    if (text == null || text.isBlank()) {
      return NONE;
    }
    text = text.replace("\r\n", "\n").replace('\r', '\n');
    if (CompilerQuirks.hasMarkdownComment(elements, element)) {
      return Markdown.read(text, element instanceof TypeElement);
    }
    String trimmed =
        text.lines()
            .map(line -> (line.startsWith(" ") ? line.substring(1) : line).stripTrailing())
            .collect(Collectors.joining("\n"));
    Comment comment = split(trimmed, new BitSet());
    return new Comment(comment.description().strip(), comment.tags());
  }

  /** The text of the first tag of this name that begins with {@code subject}, less that word. */
  Optional<String> about(String name, String subject) {
    return tags.stream()
        .filter(tag -> tag.name().equals(name) && firstWord(tag.text()).equals(subject))
        .map(tag -> tag.text().substring(subject.length()).strip())
        .findFirst();
  }

  static String firstWord(String text) {
    int end = 0;
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return text.substring(0, end);
  }

  /** The position of the brace that closes the one at {@code open}, or -1. */
  static int closingBrace(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      if (text.charAt(i) == '{') {
        depth++;
      } else if (text.charAt(i) == '}' && --depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Cuts a text at its block tags.
   *
   * @param code the positions at which no tag can begin
   */
  static Comment split(String text, BitSet code) {
    List<String> blocks = new ArrayList<>();
    int start = 0;
    boolean lineStart = true;
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      boolean isLive = !code.get(i);
      if (c == '@' && lineStart && isLive) {
        blocks.add(text.substring(start, i).stripTrailing());
        start = i + 1;
      }
      lineStart = c == '\n' || (lineStart && Character.isWhitespace(c));
      i = Math.max(i, isLive && text.startsWith("{@", i) ? closingBrace(text, i) : i) + 1;
    }
    blocks.add(text.substring(start).stripTrailing());
    List<Tag> tags = new ArrayList<>();
    for (String block : blocks.subList(1, blocks.size())) {
      String name = firstWord(block);
      tags.add(new Tag(name, block.substring(name.length()).strip()));
    }
    return new Comment(blocks.get(0), tags);
  }
}
