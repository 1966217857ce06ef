package dev.trueshape.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Proves that the contenders agree, times them, and prints the ratios against the targets. */
public final class Main {
  private static final String USAGE =
      """
      Usage: benchmarks/run [--quick] [--save] [--data FOLDER] [NAME...]
             benchmarks/run --chart
        --quick  one fork of each, in place of three
        --save   keeps the figures in benchmarks/results.csv
        --chart  draws docs/performance.svg from those, and measures nothing
        --data   the folder that has citm_catalog.json and canada.json, which are otherwise left out
        NAME     what to measure, as a regular expression such as 'order.*'; by default, all of:
      """;

  private final boolean quick;
  private final List<String> patterns;
  private final Report report = new Report();

  private Main(boolean quick, List<String> patterns) {
    this.quick = quick;
    this.patterns = patterns;
  }

  /** Runs what the arguments select. */
  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    List<String> patterns = new ArrayList<>(List.of(args));
    if (patterns.contains("--chart")) {
      Chart.draw();
      return;
    }
    boolean quick = patterns.remove("--quick");
    boolean save = patterns.remove("--save");
    int data = patterns.indexOf("--data");
    if (data >= 0 && data + 1 < patterns.size()) {
      System.setProperty(Dataset.FOLDER, patterns.remove(data + 1));
      patterns.remove(data);
    }
    List<String> names = new ArrayList<>(Entry.all().stream().map(Entry::label).toList());
    names.addAll(List.of("first", "scaling"));
    if (!patterns.stream().allMatch(each -> names.stream().anyMatch(name -> name.matches(each)))) {
      System.out.println(USAGE + "           " + String.join(" ", names));
      System.exit(patterns.contains("--help") ? 0 : 2);
    }
    Proof.run();
    System.out.println("Each contender gives the same values, and each validator the same faults.");
    System.out.printf(
        "JDK %s, %d cores; the order has %d bytes.%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Documents.compact(Orders.plain()).length);
    Main main = new Main(quick, patterns);
    main.run();
    if (save) {
      main.report.save();
    }
  }

  private void run() throws RunnerException, IOException, InterruptedException {
    int rounds = quick ? 1 : 3;
    // Each round has one fork of everything, so that a slow minute falls on all contenders alike.
    for (int round = 1; round <= rounds; round++) {
      System.out.println("Round " + round + " of " + rounds);
      for (Entry entry : Entry.all()) {
        if (selects(entry.label())) {
          timeSteady(entry);
        }
      }
      for (int i = 0; i < 3 && selects("first"); i++) {
        report.addTime("first", FirstValidation.measure(Entry.Library.TRUESHAPE));
        report.addTime("first-jackson", FirstValidation.measure(Entry.Library.JACKSON_HIBERNATE));
      }
    }
    if (selects("scaling")) {
      timeScaling();
    }
    report.print();
  }

  private boolean selects(String name) {
    return patterns.isEmpty() || patterns.stream().anyMatch(name::matches);
  }

  private void timeSteady(Entry entry) throws RunnerException {
    ChainedOptionsBuilder options =
        options(SteadyBenchmark.class, entry.library().warmUpSeconds)
            .param("label", entry.label())
            .jvmArgsAppend(
                Stream.ofNullable(System.getProperty(Dataset.FOLDER))
                    .map(folder -> "-D" + Dataset.FOLDER + "=" + folder)
                    .toArray(String[]::new))
            .addProfiler(GCProfiler.class);
    for (IterationResult iteration : iterations(new Runner(options.build()).runSingle())) {
      report.addTime(entry.label(), iteration.getPrimaryResult().getScore());
      Result<?> allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
      if (allocated != null) {
        report.addAllocation(entry.label(), allocated.getScore());
      }
    }
  }

  private void timeScaling() throws RunnerException {
    ChainedOptionsBuilder options =
        options(ScalingBenchmark.class, 3)
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(800));
    for (RunResult result : new Runner(options.build()).run()) {
      int size = Integer.parseInt(result.getParams().getParam("bytes"));
      for (IterationResult iteration : iterations(result)) {
        Result<?> time = iteration.getPrimaryResult();
        report.addScaling(time.getLabel(), size, time.getScore());
      }
    }
  }

  private ChainedOptionsBuilder options(Class<?> benchmark, int warmUpSeconds) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .warmupIterations(warmUpSeconds)
        .warmupTime(TimeValue.seconds(1))
        // Short slices, so that some fall where nothing else wants the core.
        .measurementIterations(150)
        .measurementTime(TimeValue.milliseconds(10))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static List<IterationResult> iterations(RunResult result) {
    return result.getBenchmarkResults().stream()
        .flatMap(fork -> fork.getIterationResults().stream())
        .toList();
  }
}
