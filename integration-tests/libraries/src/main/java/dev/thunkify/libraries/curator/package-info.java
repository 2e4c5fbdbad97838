/** Curator's cache of ZooKeeper's nodes. */
@NullMarked
package dev.thunkify.libraries.curator;

import org.jspecify.annotations.NullMarked;
