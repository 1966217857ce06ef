package dev.trueshape.benchmarks;

import dev.trueshape.benchmarks.contenders.Fastjson;
import dev.trueshape.benchmarks.contenders.Trueshape;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one array of orders, of growing size. */
@State(Scope.Thread)
public class ScalingBenchmark {
  /** The size of the document. */
  @Param({"100000", "1000000", "10000000", "100000000"})
  public int bytes;

  private byte[] json = {};

  /** Writes the document. */
  @Setup
  public void write() {
    json = Documents.array(Orders.plain(), bytes);
  }

  /** Reads and checks it. */
  @Benchmark
  public Object trueshape() {
    return Trueshape.orders(json);
  }

  /** Only reads it, which shows how much of the growth is the garbage collector's. */
  @Benchmark
  public Object fastjson() {
    return Fastjson.orders(json);
  }
}
