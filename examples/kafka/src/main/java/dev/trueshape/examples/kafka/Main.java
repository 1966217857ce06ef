package dev.trueshape.examples.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.kafka.DeadLetters;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.CloseOptions.GroupMembershipOperation;
import org.apache.kafka.streams.KafkaStreams;

/** Sends sample records through the {@link OrderRouter}, and prints where they went. */
public final class Main {
  private static final int RECORDS = 1000;
  private static final int SHOWN = 4;

  private Main() {}

  /**
   * Runs on a broker of its own. An argument names another cluster: its bootstrap servers, or a
   * file of client properties.
   */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length > 1 || (arguments.length == 1 && arguments[0].startsWith("-"))) {
      System.err.println("Usage: java -jar order-router.jar [HOST:PORT | FILE.properties]");
      System.exit(2);
    } else if (arguments.length == 1) {
      System.exit(runOn(arguments[0], System.out, System.err));
    } else {
      try (EmbeddedBroker broker = new EmbeddedBroker()) {
        run(broker.properties(), System.out);
      }
    }
  }

  /** Runs on the cluster that an argument names, and returns the exit status. */
  static int runOn(String argument, PrintStream out, PrintStream err) throws InterruptedException {
    try {
      run(clusterOf(argument), out);
      return 0;
    } catch (IOException | KafkaException | ExecutionException | TimeoutException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      err.println("Cannot run on " + argument + ": " + cause);
      return 1;
    }
  }

  static Map<String, Object> clusterOf(String argument) throws IOException {
    if (!argument.endsWith(".properties")) {
      return Map.of(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, argument);
    }
    Properties file = new Properties();
    try (Reader text = Files.newBufferedReader(Path.of(argument))) {
      file.load(text);
    }
    Map<String, Object> cluster = new HashMap<>();
    file.forEach((name, value) -> cluster.put(name.toString(), value));
    return cluster;
  }

  private static void run(Map<String, Object> cluster, PrintStream out)
      throws ExecutionException, InterruptedException, TimeoutException {
    Topics.createForRouter(cluster);
    try (Tail tail = new Tail(cluster, OrderRouter.CLEAN, OrderRouter.DEAD);
        KafkaStreams router = OrderRouter.create(cluster)) {
      router.start();
      Topics.send(cluster, Sample.listOf(RECORDS, 1).stream().map(Sample::record).toList());
      tail.await(RECORDS);
      // Or the next run would wait until this one's place in the group has expired.
      router.close(CloseOptions.groupMembershipOperation(GroupMembershipOperation.LEAVE_GROUP));

      out.println(OrderRouter.ORDERS + ": " + RECORDS + " records");
      for (String topic : List.of(OrderRouter.CLEAN, OrderRouter.DEAD)) {
        out.println(topic + ": " + tail.of(topic).size() + " records");
      }
      tail.of(OrderRouter.DEAD).stream()
          .map(Main::describe)
          .sorted()
          .limit(SHOWN)
          .forEach(out::println);
    }
  }

  private static String describe(ConsumerRecord<byte[], byte[]> letter) {
    String key = letter.key() == null ? "no key" : new String(letter.key(), UTF_8);
    return "  " + key + " " + Replay.text(letter, DeadLetters.VIOLATIONS);
  }
}
