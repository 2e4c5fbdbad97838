package dev.thunkify.libraries;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.Thunk;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeTypesTest {
  @ParameterizedTest
  @CsvSource({
    "nio.FileThunks, 4, 3",
    "nio.SocketThunks, 7, 6",
    "nio.ServerThunks, 1, 5",
    "okhttp.CallThunks, 1, 0",
    "httpclient.HttpClientThunks, 6, 0",
    "kafka.ProducerThunks, 1, 0",
    "kafka.ConsumerThunks, 2, 0",
    "guava.FuturesThunks, 1, 0",
    "vertx.FileSystemThunks, 37, 21",
    "vertx.EventBusThunks, 2, 21",
    "zookeeper.ZooKeeperThunks, 26, 0",
    "netty.ChannelFutureThunks, 1, 0",
    "camel.AsyncProcessorThunks, 1, 0",
    "jetty.RequestThunks, 1, 0",
    "langchain.AnswerThunks, 4, 0",
    "jaxrs.AsyncInvokerThunks, 9, 0"
  })
  void everyCallbackMethodHasBothForms(String wrapper, int count, int gainedByDeep)
      throws Exception {
    List<Method> forms =
        Stream.of(Class.forName("dev.thunkify.libraries." + wrapper).getMethods())
            .filter(method -> method.getDeclaringClass() != Object.class)
            .filter(method -> !Set.of("wrap", "unwrap", "toString").contains(method.getName()))
            .toList();

    assertThat(forms.stream().filter(form -> form.getReturnType() == Thunk.class).toList())
        .hasSize(count);
    assertThat(forms).hasSize(2 * count + gainedByDeep);
  }
}
