package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An enum may hold the validators of records that use it, whichever class is touched first. */
class InitializationTest {
  @SuppressWarnings("ImmutableEnumChecker") // Validators are immutable.
  enum Kind {
    @Key(value = "made", aliases = "new")
    CREATED(InitializationTest_CreatedValidator.INSTANCE),
    NAMED(Validators.enumOf(Kind.class));

    /** Validating needs the constants, which are there by now. */
    static final Object SAMPLE = CREATED.validator.validateJson(JSON).orElseThrow();

    final Validator<?> validator;

    Kind(Validator<?> validator) {
      this.validator = validator;
    }
  }

  @Validated
  record Created(
      Kind kind,
      @Default("NAMED") Kind next,
      @Default("[\"made\"]") Set<Kind> seen,
      Map<Kind, Integer> counts) {}

  private static final String JSON = "{\"kind\":\"new\",\"counts\":{\"made\":1}}";
  private static final String READ =
      "Created[kind=CREATED, next=NAMED, seen=[CREATED], counts={CREATED=1}]";

  public static final class FromTheEnum implements Callable<String> {
    @Override
    public String call() {
      assertThat(Kind.NAMED.validator.validate("made").orElseThrow()).isEqualTo(Kind.CREATED);
      return Kind.SAMPLE.toString();
    }
  }

  public static final class FromTheValidator implements Callable<String> {
    @Override
    public String call() {
      return InitializationTest_CreatedValidator.INSTANCE
          .validateJson(JSON)
          .orElseThrow()
          .toString();
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {FromTheEnum.class, FromTheValidator.class})
  void eitherEndMayComeFirst(Class<?> end) throws Exception {
    try (URLClassLoader fresh = new Fresh()) {
      assertThat(load(fresh, end).call()).isEqualTo(READ);
    }
  }

  @Test
  void twoThreadsMayStartAtDifferentEnds() throws Exception {
    for (int round = 0; round < 20; round++) {
      try (URLClassLoader fresh = new Fresh()) {
        List<FutureTask<String>> tasks =
            List.of(
                new FutureTask<>(load(fresh, FromTheEnum.class)),
                new FutureTask<>(load(fresh, FromTheValidator.class)));
        for (FutureTask<String> task : tasks) {
          Thread thread = new Thread(task);
          thread.setDaemon(true); // A deadlock must fail the test, and not hang the build.
          thread.start();
        }
        for (FutureTask<String> task : tasks) {
          assertThat(task.get(1, TimeUnit.MINUTES)).isEqualTo(READ);
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // Both ends are.
  private static Callable<String> load(ClassLoader loader, Class<?> end)
      throws ReflectiveOperationException {
    return (Callable<String>) loader.loadClass(end.getName()).getConstructor().newInstance();
  }

  /** Loads this test's classes anew, so that none of them is initialized yet. */
  private static final class Fresh extends URLClassLoader {
    Fresh() {
      super(
          new URL[] {Kind.class.getProtectionDomain().getCodeSource().getLocation()},
          Kind.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith(InitializationTest.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
