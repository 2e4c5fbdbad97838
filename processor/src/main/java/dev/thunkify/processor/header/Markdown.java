package dev.thunkify.processor.header;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Turns one Markdown comment into a traditional one that {@code javadoc} shows alike. A wrapper's
 * comment joins texts from several declarations, which need not be of one kind, so all become HTML.
 */
final class Markdown {
  /** A private-use character, which encloses the number of a tag while the parser has the text. */
  private static final char MARK = '\uE000';

  private static final Pattern HELD = Pattern.compile(MARK + "(\\d+)" + MARK);
  private static final String NAME =
      "[\\p{javaJavaIdentifierStart}][\\p{javaJavaIdentifierPart}.]*";
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?=.)(?:%1$s/)?(?:%1$s(?:<.*>)?)?(?:#%1$s(?:\\([^()]*\\))?|##\\S+)?".formatted(NAME));

  /** The start of a tag's text that is not Markdown: a parameter's name, or a reference. */
  private static final Pattern SUBJECT = Pattern.compile("[^\\s(]*(?:\\([^)]*\\))?\\s*");

  /** Doclint wants a caption of a table in HTML, though not of one in Markdown. */
  private static final String TABLE = "<table><caption style=\"display:none\">Table</caption>";

  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER =
      Parser.builder()
          .extensions(TABLES)
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .linkProcessor(Markdown::toDeclaration)
          .build();
  private static final HtmlRenderer RENDERER = HtmlRenderer.builder().extensions(TABLES).build();

  /** A link to a declaration, such as {@code [text][String#length()]}. */
  private static final class Reference extends Link {
    final boolean hasLabel;

    Reference(String target, boolean hasLabel) {
      super(target, null);
      this.hasLabel = hasLabel;
    }
  }

  private final int headingsAbove;
  private final List<String> held = new ArrayList<>();

  private Markdown(int headingsAbove) {
    this.headingsAbove = headingsAbove;
  }

  /**
   * Reads a comment.
   *
   * @param isOfType whether it is a type's, whose headings rank higher on the page than a member's
   */
  static Comment read(String comment, boolean isOfType) {
    Markdown markdown = new Markdown(isOfType ? 1 : 3);
    String text = comment.replace(MARK, '\uFFFD');
    Comment raw = Comment.split(text, codeIn(text));
    return new Comment(
        markdown.html(raw.description(), false),
        raw.tags().stream()
            .map(tag -> new Comment.Tag(tag.name(), markdown.ofTag(tag.name(), tag.text(), false)))
            .toList());
  }

  private String ofTag(String name, String text, boolean isInline) {
    boolean isQuoted = text.startsWith("\"") || text.startsWith("<a");
    return switch (name) {
      case "param", "throws", "exception", "see", "link", "linkplain" -> {
        if (isQuoted) {
          yield text;
        }
        Matcher subject = SUBJECT.matcher(text);
        int end = subject.lookingAt() ? subject.end() : 0;
        yield text.substring(0, end) + html(text.substring(end), isInline);
      }
      default -> html(text, isInline);
    };
  }

  private String html(String text, boolean isInline) {
    Node document = PARSER.parse(holdTags(text));
    document.accept(new Adjustments());
    String html = RENDERER.render(document).strip();
    // The first sentence has to stand outside any element to become the summary.
    if (document.getFirstChild() instanceof Paragraph) {
      html = html.substring("<p>".length()).replaceFirst("</p>", "");
    }
    html = html.replace("@", "&#64;").replace("<table>", TABLE);
    return restore(isInline ? withoutBraces(html) : html);
  }

  private String restore(String html) {
    return HELD.matcher(html)
        .replaceAll(tag -> Matcher.quoteReplacement(held.get(Integer.parseInt(tag.group(1)))));
  }

  /** Takes out the inline tags, whose content is not Markdown. In code there are none. */
  private String holdTags(String text) {
    BitSet code = codeIn(text);
    StringBuilder rest = new StringBuilder();
    int done = 0;
    for (int open = text.indexOf("{@"); open >= 0; open = text.indexOf("{@", open + 1)) {
      int close = open < done || code.get(open) ? -1 : Comment.closingBrace(text, open);
      if (close >= 0) {
        rest.append(text, done, open).append(hold(inlineTag(text.substring(open + 2, close))));
        done = close + 1;
      }
    }
    return rest.append(text, done, text.length()).toString();
  }

  private String inlineTag(String tag) {
    String name = Comment.firstWord(tag);
    return switch (name) {
      case "link", "linkplain", "return", "summary" ->
          "{@" + name + " " + ofTag(name, tag.substring(name.length()).strip(), true) + "}";
      default -> "{@" + tag + "}";
    };
  }

  private String hold(String javadoc) {
    held.add(javadoc);
    return MARK + String.valueOf(held.size() - 1) + MARK;
  }

  /** Keeps text from closing the inline tag that it stands in. */
  private static String withoutBraces(String html) {
    return html.replace("{", "&#123;").replace("}", "&#125;");
  }

  /** The positions that are in code spans and code blocks. */
  private static BitSet codeIn(String text) {
    BitSet code = new BitSet();
    markCode(PARSER.parse(text), code);
    return code;
  }

  private static void markCode(Node node, BitSet code) {
    if (node instanceof Code
        || node instanceof FencedCodeBlock
        || node instanceof IndentedCodeBlock) {
      node.getSourceSpans()
          .forEach(span -> code.set(span.getInputIndex(), span.getInputIndex() + span.getLength()));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      markCode(child, code);
    }
  }

  /** A label that the comment does not define, and that reads as a reference, is one. */
  private static @Nullable LinkResult toDeclaration(
      LinkInfo link, Scanner scanner, InlineParserContext context) {
    if (link.destination() != null || link.marker() != null) {
      return LinkResult.none();
    }
    boolean hasLabel = link.label() != null && !link.label().isEmpty();
    String label = hasLabel ? link.label() : link.text(scanner);
    String target = label.replace("\\[\\]", "[]").replaceAll("\\s+", " ");
    return context.getDefinition(LinkReferenceDefinition.class, label) == null
            && REFERENCE.matcher(target).matches()
        ? LinkResult.wrapTextIn(new Reference(target, hasLabel), scanner.position())
        : LinkResult.none();
  }

  /** Does to headings and references what {@code javadoc} does. */
  private final class Adjustments extends AbstractVisitor {
    /** The levels, as written, of the headings that the present text stands under. */
    private final NavigableSet<Integer> open = new TreeSet<>();

    /** Doclint lets Markdown skip a level, but not HTML. */
    @Override
    public void visit(Heading heading) {
      open.tailSet(heading.getLevel()).clear();
      open.add(heading.getLevel());
      heading.setLevel(Math.min(6, open.size() + headingsAbove));
      visitChildren(heading);
    }

    @Override
    public void visit(Link link) {
      if (!(link instanceof Reference reference)) {
        return;
      }
      String tag = "{@link " + link.getDestination() + "}";
      if (reference.hasLabel) {
        StringBuilder label = new StringBuilder();
        for (Node part = link.getFirstChild(); part != null; part = part.getNext()) {
          label.append(RENDERER.render(part));
        }
        String text = withoutBraces(label.toString()).replace("@", "&#64;");
        tag = "{@linkplain " + link.getDestination() + " " + restore(text) + "}";
      }
      link.insertAfter(new Text(hold(tag)));
      link.unlink();
    }
  }
}
