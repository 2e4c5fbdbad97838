/** The shop's HTTP client of the payment provider. */
@Thunkify(of = Call.class, cancel = "cancel")
@NullMarked
package dev.thunkify.service.http;

import dev.thunkify.Thunkify;
import okhttp3.Call;
import org.jspecify.annotations.NullMarked;
