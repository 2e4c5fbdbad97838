/** Retrofit. */
@Thunkify(of = Call.class, cancel = "cancel")
@NullMarked
package dev.thunkify.coverage.retrofit;

import dev.thunkify.Thunkify;
import org.jspecify.annotations.NullMarked;
import retrofit2.Call;
