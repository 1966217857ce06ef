package dev.trueshape.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Times one entry in a warm JVM. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and then calls the setup.
public class SteadyBenchmark {
  private static final long MIXED_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** What to time. */
  @Param public Entry entry;

  private Object input;

  /** Runs all of the library's workloads in turn, so that the JIT cannot specialize in one. */
  @Setup
  public void warmUpOnEverything(Blackhole sink) {
    input = entry.workload.input();
    List<Entry> all =
        Arrays.stream(Entry.values()).filter(each -> each.library == entry.library).toList();
    List<Object> inputs = all.stream().map(each -> each.workload.input()).toList();
    all.forEach(each -> sink.consume(each.call.apply(each.workload.input())));
    for (long start = System.nanoTime(); System.nanoTime() - start < MIXED_NANOS; ) {
      for (int i = 0; i < all.size(); i++) {
        sink.consume(all.get(i).call.apply(inputs.get(i)));
      }
    }
  }

  /** Makes one call. */
  @Benchmark
  public Object call() {
    return entry.call.apply(input);
  }
}
