package dev.trueshape.behaviour.adopted;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Cases.cases;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Unvalidated;
import dev.trueshape.annotations.Validated;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which types a validated package covers, and with which settings. */
class PackageTest {
  record Covered(String name) {}

  @Validated(nullableByDefault = false)
  record Stricter(String name) {}

  @Validated(nullableByDefault = false, unknownKeys = UnknownKeys.REJECT)
  @Tag(key = "is")
  sealed interface Union {
    record Closed(String name) implements Union {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Open() implements Union {}
  }

  @Unvalidated
  record LeftOut(Thread thread) {
    record Within(int count) {}
  }

  private record Hidden(Thread thread) {
    record Within(Thread thread) {}
  }

  @Test
  void aTypeHasThePackagesSettingsUnlessItOrItsUnionStatesOthers() {
    cases(Covered.class).rows("{} => = Covered[name=null]");
    cases(Stricter.class).rows("{} => name:required");
    cases(Union.class)
        .rows(
            """
        {"is":"Closed","more":1} => name:required, more:unknown_key
        {"is":"Open","more":1}   => ok
        """);
  }

  @Test
  void whatIsLeftOutPrivateOrLocalIsNotOurs() {
    record Local() {}

    for (Class<?> type : List.of(LeftOut.class, Hidden.class, Hidden.Within.class, Local.class)) {
      assertWithMessage("%s", type).that(Validators.find(type)).isEmpty();
    }
    assertThat(Validators.find(LeftOut.Within.class)).isPresent();
  }

  @Test
  void aCoveredTypeWhoseValidatorIsMissingIsNotPassedOver() throws Exception {
    URL classes = Covered.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader withoutValidators =
        new URLClassLoader(new URL[] {classes}, Covered.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(PackageTest.class.getName() + "_")) {
              throw new ClassNotFoundException(name);
            }
            return name.startsWith(Covered.class.getPackageName())
                ? findClass(name)
                : super.loadClass(name, resolve);
          }
        }) {
      Class<?> type = withoutValidators.loadClass(Covered.class.getName());
      assertThat(assertThrows(IllegalArgumentException.class, () -> Validators.find(type)))
          .hasMessageThat()
          .contains("has no validator");
    }
  }
}
