package good.docs;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.io.IOException;
import java.util.Map;

/**
 * Has comments that are hard to carry over.
 *
 * @param <K> the type of the keys
 */
@Thunkify
@Thunkify(of = Documented.class, name = "DocumentedView")
public interface Documented<K> extends Parent {
  /** The limit. */
  int LIMIT = 3;

  /** A member type. */
  interface Options {}

  /**
   * Links to {@link Map}, {@linkplain Map.Entry an entry}, {@link Options}, {@link #LIMIT}, {@value
   * #LIMIT}, {@link #find(Object, Map, Callback) itself}, {@link java.util.Set#add(Object)} and
   * {@link Parent#inherit}.
   *
   * <pre>{@code
   * @Override
   * void example() { find("$L {@link Nothing}"); }
   * }</pre>
   *
   * <p>Holds $, 100%, é, 日本語, 😀, C:\\users and \é.
   *
   * @param key the key, as in {@link Map#get}
   * @param map a map
   * @param callback hears the value
   * @param <V> the type of the value
   * @return whether it was cached
   * @throws IOException if it cannot start
   * @throws NullPointerException if {@code callback} is null
   * @throws IllegalArgumentException if {@code key} or {@code callback} is null
   * @see Options the options
   * @see "A book"
   * @since 1.2
   */
  <V> boolean find(K key, Map<K, V> map, Callback<V> callback) throws IOException;

  /** {@inheritDoc} And more. */
  @Override
  void inherit(String renamed, Callback<String> done) throws IOException;

  /**
   * {@return the count}
   *
   * @param done hears it again
   */
  int count(Callback<Integer> done);
}
