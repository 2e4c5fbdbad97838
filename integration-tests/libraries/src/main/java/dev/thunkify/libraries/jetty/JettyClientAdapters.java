package dev.thunkify.libraries.jetty;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.concurrent.CancellationException;
import org.eclipse.jetty.client.Request;
import org.eclipse.jetty.client.Response;
import org.eclipse.jetty.client.Result;
import org.eclipse.jetty.client.RetainingResponseListener;

/** A request is stopped by a method that takes a reason, which the adapter gives. */
@SuppressWarnings("FutureReturnValueIgnored") // It says only whether the abort came in time.
@Thunkify(of = Request.class, only = "send")
final class JettyClientAdapters {
  private JettyClientAdapters() {}

  record Reply(int status, String body) {}

  @Thunkify.Adapter(methods = "send")
  static Response.CompleteListener reply(Callback<Reply> callback, Request request) {
    callback.onCancel(() -> request.abort(new CancellationException()));
    return new RetainingResponseListener() {
      @Override
      public void onComplete(Result result) {
        if (result.isFailed()) {
          callback.fail(result.getFailure());
        } else {
          int status = result.getResponse().getStatus();
          callback.failIfThrows(() -> callback.succeed(new Reply(status, getContentAsString())));
        }
      }
    };
  }
}
