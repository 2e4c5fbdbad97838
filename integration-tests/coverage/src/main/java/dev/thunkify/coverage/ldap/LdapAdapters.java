package dev.thunkify.coverage.ldap;

import com.unboundid.ldap.sdk.AsyncCompareResultListener;
import com.unboundid.ldap.sdk.AsyncResultListener;
import com.unboundid.ldap.sdk.CompareResult;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.LDAPResult;
import com.unboundid.ldap.sdk.ResultCode;
import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result's code says whether the operation failed, and only code can compare it. */
@Thunkify(of = LDAPConnection.class, skip = "search")
final class LdapAdapters {
  private LdapAdapters() {}

  @Thunkify.Adapter
  static AsyncResultListener result(Callback<LDAPResult> callback) {
    return (id, result) -> callback.done(unless(result, ResultCode.SUCCESS), result);
  }

  @Thunkify.Adapter
  static AsyncCompareResultListener compared(Callback<CompareResult> callback) {
    return (id, result) ->
        callback.done(unless(result, ResultCode.COMPARE_TRUE, ResultCode.COMPARE_FALSE), result);
  }

  private static @Nullable LDAPException unless(LDAPResult result, ResultCode... good) {
    return List.of(good).contains(result.getResultCode()) ? null : new LDAPException(result);
  }
}
