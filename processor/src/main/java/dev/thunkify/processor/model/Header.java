package dev.thunkify.processor.model;

import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What stands before a declaration.
 *
 * @param suppressed the keys of the warnings that the API's own declaration would bring on
 */
public record Header(Doc doc, List<Annotation> annotations, SortedSet<String> suppressed) {
  /** This header with one more paragraph at the end of its description. */
  public Header withParagraph(Object... pieces) {
    Doc.Text text = Doc.Text.of(doc.description(), "\n\n<p>", Doc.Text.of(pieces));
    return new Header(new Doc(text, doc.parameters(), doc.tags()), annotations, suppressed);
  }

  /** This header with more warnings suppressed. */
  public Header suppressing(Collection<String> keys) {
    SortedSet<String> all = new TreeSet<>(suppressed);
    all.addAll(keys);
    return new Header(doc, annotations, all);
  }
}
