package dev.trueshape.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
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
  @Param("order")
  public String label;

  private UnaryOperator<Object> call;

  private Object input;

  /** Runs all of the library's workloads in turn, so that the JIT cannot specialize in one. */
  @Setup
  public void warmUpOnEverything(Blackhole sink) {
    Entry entry =
        Entry.all().stream().filter(each -> each.label().equals(label)).findFirst().orElseThrow();
    List<Entry> all =
        Entry.all().stream().filter(each -> each.library() == entry.library()).toList();
    List<Object> inputs = all.stream().map(each -> each.workload().input()).toList();
    List<UnaryOperator<Object>> calls = all.stream().map(each -> each.setUp().get()).toList();
    input = entry.workload().input();
    call = entry.setUp().get();
    for (long start = System.nanoTime(); System.nanoTime() - start < MIXED_NANOS; ) {
      for (int i = 0; i < all.size(); i++) {
        sink.consume(calls.get(i).apply(inputs.get(i)));
      }
    }
  }

  /** Makes one call. */
  @Benchmark
  public Object call() {
    return call.apply(input);
  }
}
