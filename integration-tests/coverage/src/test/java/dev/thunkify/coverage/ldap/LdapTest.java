package dev.thunkify.coverage.ldap;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.sdk.AddRequest;
import com.unboundid.ldap.sdk.CompareRequest;
import com.unboundid.ldap.sdk.DeleteRequest;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.ResultCode;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LdapTest {
  private static final String ROOT = "dc=example";

  private InMemoryDirectoryServer server;
  private LDAPConnection connection;
  private LDAPConnectionThunks ldap;

  @BeforeEach
  void start() throws Exception {
    InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig(ROOT);
    config.setSchema(null);
    config.setListenerConfigs(
        InMemoryListenerConfig.createLDAPConfig(
            "ldap", InetAddress.getByName("127.0.0.1"), 0, null));
    server = new InMemoryDirectoryServer(config);
    server.startListening();
    connection = server.getConnection();
    ldap = LDAPConnectionThunks.wrap(connection);
  }

  @AfterEach
  void stop() {
    connection.close();
    server.shutDown(true);
  }

  @Test
  void addsAndCompares() throws Exception {
    ldap.asyncAdd(new AddRequest("dn: " + ROOT, "objectClass: domain", "dc: example")).await();

    assertThat(
            ldap.asyncCompare(new CompareRequest(ROOT, "dc", "example")).await().compareMatched())
        .isTrue();
    assertThat(ldap.asyncCompare(new CompareRequest(ROOT, "dc", "other")).await().compareMatched())
        .isFalse();
  }

  @Test
  void aBadResultCodeIsAFailure() {
    LDAPException failure =
        assertThrows(LDAPException.class, ldap.asyncDelete(new DeleteRequest(ROOT))::await);

    assertThat(failure.getResultCode()).isEqualTo(ResultCode.NO_SUCH_OBJECT);
  }

  @Test
  void givingUpAbandonsTheOperation() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
        LDAPConnection unanswered = new LDAPConnection("127.0.0.1", silent.getLocalPort())) {
      LDAPConnectionThunks.wrap(unanswered)
          .asyncDelete(new DeleteRequest(ROOT))
          .start()
          .cancel(true);

      assertThat(unanswered.getConnectionStatistics().getNumAbandonRequests()).isEqualTo(1);
    }
  }
}
