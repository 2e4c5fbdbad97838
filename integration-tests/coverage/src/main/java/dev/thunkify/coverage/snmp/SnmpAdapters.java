package dev.thunkify.coverage.snmp;

import static dev.thunkify.Thunkify.Context.BEFORE;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import java.util.concurrent.TimeoutException;
import org.snmp4j.CommandResponder;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.event.ResponseEvent;
import org.snmp4j.event.ResponseListener;
import org.snmp4j.smi.Address;

/** A timeout is a response event that has neither a response nor an error. */
@Thunkify(
    of = Snmp.class,
    events = "addCommandResponder",
    skip = {"addNotificationListener", "setReportHandler"},
    cancel = "cancel")
@Thunkify.Shape(of = CommandResponder.class, item = "processPdu")
final class SnmpAdapters {
  private SnmpAdapters() {}

  @Thunkify.Adapter(context = BEFORE)
  static ResponseListener response(Callback<PDU> callback, Snmp snmp, PDU request) {
    return new ResponseListener() {
      @Override
      public <A extends Address> void onResponse(ResponseEvent<A> event) {
        snmp.cancel(request, this); // SNMP4J goes on waiting for further responses.
        if (event.getError() == null && event.getResponse() == null) {
          callback.fail(new TimeoutException("The agent did not answer"));
        } else {
          callback.done(event.getError(), event.getResponse());
        }
      }
    };
  }
}
