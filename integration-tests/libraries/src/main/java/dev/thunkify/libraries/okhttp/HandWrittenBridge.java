package dev.thunkify.libraries.okhttp;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.Response;

/** What one writes without Thunkify: success, failure, cancellation and a late response. */
final class HandWrittenBridge {
  private HandWrittenBridge() {}

  @SuppressWarnings("FutureReturnValueIgnored") // The cancelling stage has no result to check.
  static CompletableFuture<Response> enqueue(Call call) {
    var future = new CompletableFuture<Response>();
    future.whenComplete(
        (response, error) -> {
          if (future.isCancelled()) {
            call.cancel();
          }
        });
    call.enqueue(
        new Callback() {
          @Override
          public void onResponse(Call call, Response response) {
            if (!future.complete(response)) {
              response.close();
            }
          }

          @Override
          public void onFailure(Call call, IOException error) {
            future.completeExceptionally(error);
          }
        });
    return future;
  }
}
