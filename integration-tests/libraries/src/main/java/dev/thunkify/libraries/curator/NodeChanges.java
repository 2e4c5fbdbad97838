package dev.thunkify.libraries.curator;

import dev.thunkify.Thunkify;
import org.apache.curator.framework.listen.Listenable;
import org.apache.curator.framework.recipes.cache.CuratorCacheListener;

/** Fixes the listener's type, which {@link Listenable} leaves open. */
@Thunkify(events = "addListener")
record NodeChanges(Listenable<CuratorCacheListener> listenable) {
  void addListener(CuratorCacheListener listener) {
    listenable.addListener(listener);
  }

  void removeListener(CuratorCacheListener listener) {
    listenable.removeListener(listener);
  }
}
