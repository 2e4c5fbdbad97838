package dev.thunkify.coverage.snmp;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.events.Cursor;
import dev.thunkify.events.Events;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.CommunityTarget;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;
import org.snmp4j.util.DefaultPDUFactory;
import org.snmp4j.util.TreeUtils;

/** The agent is a second session, whose requests are read as events. */
class SnmpTest {
  private static final OID NAME = new OID("1.3.6.1.2.1.1.5.0");

  private final CommunityTarget<UdpAddress> target = new CommunityTarget<>();
  private Snmp agent;
  private Snmp manager;
  private Cursor<? extends CommandResponderEvent<?>> requests;

  @BeforeEach
  void start() throws IOException {
    DefaultUdpTransportMapping port = onLoopback();
    agent = new Snmp(port);
    agent.listen();
    manager = new Snmp(onLoopback());
    manager.listen();
    requests = SnmpThunks.wrap(agent).addCommandResponder().open();
    target.setAddress(port.getListenAddress());
    target.setCommunity(new OctetString("test"));
    target.setVersion(SnmpConstants.version2c);
    target.setTimeout(Duration.ofHours(1).toMillis());
  }

  @AfterEach
  void stop() throws IOException {
    requests.close();
    manager.close();
    agent.close();
  }

  @Test
  void givesTheResponseAndLeavesNoRequestPending() throws Exception {
    CompletableFuture<PDU> response = get().start();
    answer(requests.take(), NAME);

    assertThat(response.get().get(0).getVariable().toString()).isEqualTo("router");
    assertThat(manager.getPendingAsyncRequestCount()).isEqualTo(0);
  }

  @Test
  void silenceIsAFailure() {
    target.setTimeout(1);

    assertThrows(TimeoutException.class, get()::await);
  }

  @Test
  void givingUpCancelsTheRequest() {
    CompletableFuture<PDU> response = get().start();
    assertThat(manager.getPendingAsyncRequestCount()).isEqualTo(1);

    response.cancel(true);

    assertThat(manager.getPendingAsyncRequestCount()).isEqualTo(0);
  }

  @Test
  void aWalkEndsWhereItsSubtreeDoes() throws Exception {
    CompletableFuture<List<VariableBinding>> bindings = subtree().toList().start();
    answer(requests.take(), NAME);
    answer(requests.take(), new OID("1.3.6.1.2.1.2"));

    assertThat(bindings.get().stream().map(VariableBinding::getOid).toList()).containsExactly(NAME);
  }

  @Test
  void aWalkFailsWhenTheAgentIsSilent() {
    target.setTimeout(1);

    assertThrows(IOException.class, subtree().toList()::await);
  }

  private Thunk<PDU> get() {
    return SnmpThunks.wrap(manager)
        .get(new PDU(PDU.GET, List.of(new VariableBinding(NAME))), target);
  }

  private Events<VariableBinding> subtree() {
    return TreeUtilsThunks.wrap(new TreeUtils(manager, new DefaultPDUFactory()))
        .getSubtree(target, new OID("1.3.6.1.2.1.1"));
  }

  private static <A extends Address> void answer(CommandResponderEvent<A> request, OID name)
      throws IOException {
    PDU response =
        new PDU(PDU.RESPONSE, List.of(new VariableBinding(name, new OctetString("router"))));
    response.setRequestID(request.getPDU().getRequestID());
    request
        .getMessageDispatcher()
        .returnResponsePdu(
            request.getMessageProcessingModel(),
            request.getSecurityModel(),
            request.getSecurityName(),
            request.getSecurityLevel(),
            response,
            request.getMaxSizeResponsePDU(),
            request.getStateReference(),
            new StatusInformation());
  }

  private static DefaultUdpTransportMapping onLoopback() throws IOException {
    return new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0"));
  }
}
