package markdown;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.IOException;
import java.util.List;

/// Runs jobs.
///
/// # Overview
///
/// Each runs _once_.
@Thunkify
public abstract class Jobs implements Parent {
  /// Gives a {@code List<String>} for `*/*`, ``a ` b`` and `{@code x}`, if a < b && c.
  ///
  /// ```java
  /// @Override
  /// public void run() {
  ///
  ///   list.get(a[i]); /* {@link Nothing} */ // C:\\users
  /// }
  /// ```
  ///
  /// ~~~
  /// @param not a tag
  /// ~~~
  ///
  ///     @Indented
  ///     <T> code();
  ///
  /// {@snippet :
  ///   a * b * c;
  /// }
  ///
  /// @param done hears the outcome
  public abstract void code(Callback<String> done);

  /// Has **blocks**, größer ✓.
  ///
  /// # Steps
  ///
  /// * one
  /// * two
  ///   1. nested
  ///
  /// > Quoted, to me@example.org.
  ///
  /// | Key | Value |
  /// |-----|-------|
  /// | `a` | *b*   |
  ///
  /// ---
  ///
  /// Some <b>HTML</b> &amp; an escaped \*star\*.
  public abstract void lists(Callback<String> done);

  /// Skips levels.
  ///
  /// ## First
  ///
  /// #### Inner
  ///
  /// ## Second
  public abstract void headings(Callback<String> done);

  /// See [String#length()], [the *list* `}`][List], [java.util.Map.Entry], [#code(Callback)],
  /// [String#copyValueOf(char\[\])], [java.util], [java.base/], [java.base/java.util.Set],
  /// [a site](https://example.org/a_b?c=d&e "Title"), <https://example.org>, [defined], [1 + 2]
  /// and {@link List#size() its *size*}.
  ///
  /// [defined]: https://example.org/defined
  public abstract void links(Callback<String> done);

  /// Has tags.
  ///
  /// @param <T> the `type`
  /// @param the_first_one a [List] of
  ///     _items_
  /// @param done hears:
  ///   - this
  ///   - that
  /// @return a `boolean`
  /// @throws IOException if `path` is *gone*
  /// @since 2.0
  /// @see List#add(int, Object) the *other* way
  /// @see "A *book*"
  public abstract <T> int tags(T the_first_one, @Thunkify.Completion Callback<T> done)
      throws IOException;

  /// Before, *this*. {@inheritDoc Parent} After.
  @Override
  public abstract void inherited(Callback<String> done);
}
