package dev.thunkify.service;

import dev.thunkify.Thunk;
import java.io.IOException;
import java.time.Duration;

/** The back end that takes the money. */
public interface Payments {
  /** Gives a token that is good for ten minutes. */
  Thunk<String> logIn();

  /** Gives the current fee for a payment, in cents. */
  Thunk<Integer> fee();

  /** Gives a receipt. Charges with the same key count as one, so a retry is safe. */
  Thunk<String> charge(String token, String key, int cents);

  /** The provider has too much to do, and says when to come back. */
  final class BusyException extends IOException {
    private static final long serialVersionUID = 1;

    private final Duration retryAfter;

    public BusyException(Duration retryAfter) {
      super("The payment provider is busy");
      this.retryAfter = retryAfter;
    }

    public Duration retryAfter() {
      return retryAfter;
    }
  }
}
