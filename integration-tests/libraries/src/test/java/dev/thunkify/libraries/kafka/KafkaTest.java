package dev.thunkify.libraries.kafka;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Retry;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KafkaTest {
  /** Keeps records in the producer until it is flushed. */
  private static final int UNTIL_FLUSHED = 100_000;

  /** More than the broker takes. */
  private static final String LARGE = "x".repeat(2000);

  private static final TopicPartition PARTITION = new TopicPartition("a", 0);

  private static LoopbackBroker broker;

  private final Map<TopicPartition, OffsetAndMetadata> offsets =
      Map.of(PARTITION, new OffsetAndMetadata(7));

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    broker = new LoopbackBroker(folder);
    try (Admin admin = Admin.create(broker.client(Map.of()))) {
      List<NewTopic> topics =
          Stream.of("a", "b", "batch", "cancelled")
              .map(
                  name ->
                      new NewTopic(name, 1, (short) 1).configs(Map.of("max.message.bytes", "1000")))
              .toList();
      admin.createTopics(topics).all().get();
    }
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  @Test
  void sendsABatchAndGivesItsOffsetsInOrder() throws Exception {
    var records = List.of(record("batch"), record("batch"), record("batch"));
    try (var kafka = producer(Map.of())) {
      ProducerThunks<String, String> producer = ProducerThunks.wrap(kafka);
      List<RecordMetadata> sent = await(records.stream().map(producer::send).toList());

      assertThat(sent.stream().map(RecordMetadata::offset).toList())
          .containsExactly(0L, 1L, 2L)
          .inOrder();
    }
  }

  @Test
  void theBrokersRefusalWinsOverTheMetadataThatComesWithIt() {
    try (var kafka = producer(Map.of())) {
      var large = new ProducerRecord<String, String>("a", LARGE);

      assertThrows(RecordTooLargeException.class, ProducerThunks.wrap(kafka).send(large)::await);
    }
  }

  @Test
  void aThrowAtTheCallFailsTheThunk() {
    var kafka = producer(Map.of());
    kafka.close();

    assertThrows(IllegalStateException.class, ProducerThunks.wrap(kafka).send(record("a"))::await);
  }

  @Test
  void cancellingDoesNotTakeTheRecordBack() throws Exception {
    try (var kafka = producer(Map.of("linger.ms", UNTIL_FLUSHED))) {
      Thunk<RecordMetadata> send = ProducerThunks.wrap(kafka).send(record("cancelled"));

      assertThat(send.start().cancel(true)).isTrue();

      CompletableFuture<RecordMetadata> next = send.start();
      kafka.flush();
      assertThat(next.get().offset()).isEqualTo(1);
    }
  }

  @Test
  void aSendInFlatMapWaitsInVainForTheThreadThatItIsOn() throws Exception {
    try (var kafka = producer(Map.of("linger.ms", UNTIL_FLUSHED, "max.block.ms", 500))) {
      ProducerThunks<String, String> producer = ProducerThunks.wrap(kafka);
      await(Thunk.defer(() -> Thunk.value(kafka.partitionsFor("a"))).retry(Retry.attempts(100)));

      var both = producer.send(record("a")).flatMap(first -> producer.send(record("b"))).start();
      kafka.flush();

      assertThat(
              assertThrows(
                  org.apache.kafka.common.errors.TimeoutException.class, () -> await(both)))
          .hasMessageThat()
          .contains("Topic b not present in metadata");
    }
  }

  @Test
  void theNextSendUnderALimitDoesNotStartOnTheProducersThread() throws Exception {
    try (var kafka = producer(Map.of("linger.ms", 200))) {
      ProducerThunks<String, String> producer = ProducerThunks.wrap(kafka);
      var records = List.of(record("a"), record("b"));

      // The first lingers, so it completes on that thread, and the second needs metadata from it.
      List<RecordMetadata> sent =
          await(Thunks.all(records.stream().map(producer::send).toList(), 1));

      assertThat(sent.stream().map(RecordMetadata::topic).toList())
          .containsExactly("a", "b")
          .inOrder();
    }
  }

  @Test
  void anotherAttemptDoesNotStartOnTheProducersThread() throws Exception {
    try (var kafka = producer(Map.of("linger.ms", 200))) {
      ProducerThunks<String, String> producer = ProducerThunks.wrap(kafka);
      var records = List.of(new ProducerRecord<String, String>("a", LARGE), record("b")).iterator();

      var retried = Thunk.defer(() -> producer.send(records.next())).retry(Retry.attempts(2));

      assertThat(retried.await().topic()).isEqualTo("b");
    }
  }

  @Test
  void aCoroutineSendsToOneTopicAfterAnother() throws Exception {
    try (var kafka = producer(Map.of())) {
      ProducerThunks<String, String> producer = ProducerThunks.wrap(kafka);
      var order = record("a");
      var receipt = record("b");

      Thunk<RecordMetadata> both =
          co(
              () -> {
                await(producer.send(order));
                return await(producer.send(receipt));
              });

      assertThat(both.await().topic()).isEqualTo("b");
    }
  }

  @Test
  void aTimeoutAroundACoroutineInterruptsASendThatBlocks() {
    try (var kafka = producer(Map.of("max.block.ms", Integer.MAX_VALUE))) {
      ProducerThunks<String, String> producer = ProducerThunks.wrap(kafka);
      var record = record("missing");
      Duration limit = Duration.ofMillis(100);

      Thunk<RecordMetadata> bounded = co(() -> await(producer.send(record))).timeout(limit);

      assertThrows(TimeoutException.class, bounded::await);
    }
  }

  @Test
  void aCommitCompletesInALaterPoll() throws Exception {
    try (var kafka = consumer()) {
      var commit = ConsumerThunks.wrap(kafka).commitAsync(offsets).start();
      assertThat(commit.isDone()).isFalse();
      while (!commit.isDone()) {
        kafka.poll(Duration.ofMillis(100)); // the callback fires in here
      }

      var committed = await(commit); // throws if the commit failed

      assertThat(committed).isEqualTo(offsets);
    }
  }

  @Test
  void aCommitCompletesInALaterCommitSync() {
    try (var kafka = consumer()) {
      var commit = ConsumerThunks.wrap(kafka).commitAsync(offsets).start();

      kafka.commitSync(offsets);

      assertThat(commit.getNow(null)).isEqualTo(offsets);
    }
  }

  @Test
  void aCommitAwaitedOnThePollingThreadNeverCompletes() {
    try (var kafka = consumer()) {
      var commit = ConsumerThunks.wrap(kafka).commitAsync(offsets);

      assertThrows(TimeoutException.class, commit.timeout(Duration.ofMillis(300))::await);
    }
  }

  @Test
  void aCommitFromACoroutineIsRefusedWhileAnotherThreadIsInTheConsumer() {
    try (var kafka = consumer()) {
      var elsewhere = co(() -> await(ConsumerThunks.wrap(kafka).commitAsync(offsets)));
      List<Throwable> refusals = new ArrayList<>();

      // A commit's callback runs while this thread holds the consumer.
      kafka.commitAsync(
          offsets, (done, error) -> refusals.add(elsewhere.start().handle((v, e) -> e).join()));
      kafka.commitSync(offsets);

      assertThat(refusals).hasSize(1);
      assertThat(refusals.get(0)).isInstanceOf(ConcurrentModificationException.class);
    }
  }

  private static ProducerRecord<String, String> record(String topic) {
    return new ProducerRecord<>(topic, "tea");
  }

  private static KafkaProducer<String, String> producer(Map<String, ?> settings) {
    return new KafkaProducer<>(
        broker.client(settings), new StringSerializer(), new StringSerializer());
  }

  /** A consumer that has found its coordinator, so that a commit is sent at once. */
  private KafkaConsumer<String, String> consumer() {
    var settings =
        broker.client(
            Map.of("group.id", "tests", "enable.auto.commit", false, "fetch.max.wait.ms", 10));
    var kafka = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    kafka.assign(List.of(PARTITION));
    kafka.commitSync(offsets);
    return kafka;
  }
}
