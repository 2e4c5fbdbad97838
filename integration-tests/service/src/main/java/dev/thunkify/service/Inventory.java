package dev.thunkify.service;

import dev.thunkify.Thunk;
import dev.thunkify.events.Events;

/** The back end that knows the goods. */
public interface Inventory {
  /** Keeps one item from other buyers, and gives the id of that hold. */
  Thunk<String> hold(String item);

  /** Ends a hold. It does no harm to call it twice. */
  Thunk<?> release(String hold);

  /** Gives the price in cents. */
  Thunk<Integer> price(String item);

  /** Gives the number in stock, now and whenever it changes. */
  Events<Integer> stock(String item);
}
