package dev.thunkify.frameworks;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;

/** Looks up the balances of accounts. */
@Thunkify
public interface Accounts {
  void balance(String account, Callback<Long> callback);
}
