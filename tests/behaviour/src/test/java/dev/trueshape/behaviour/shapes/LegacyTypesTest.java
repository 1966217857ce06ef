package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.Validators;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import jakarta.validation.constraints.Past;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Date;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code java.util.Date} and {@code java.net.URL}. */
@SuppressWarnings({"JavaUtilDate", "UndefinedEquals", "URLEqualsHashCode"})
class LegacyTypesTest {
  @Validated
  record Stamps(
      @Past Date plain,
      @Default("1970-01-01T00:00:01Z") @As(WireFormat.EPOCH_MILLIS) Date millis,
      @Nullable @As(WireFormat.EPOCH_SECONDS) Date seconds,
      @Nullable @DatePattern("dd.MM.yyyy HH:mm") Date pattern) {}

  @Test
  void aDateTravelsAsAnInstantDoes() {
    cases(Stamps.class)
        .writes(
            new Stamps(new Date(1500), new Date(5), new Date(1500), new Date(60_000)),
            """
        {"plain":"1970-01-01T00:00:01.500Z","millis":5,"seconds":1.5,"pattern":"01.01.1970 00:01"}
        """)
        .rows(
            """
        {"plain":"2000-01-01T01:00:00+01:00"}                        => ok
        {"plain":"2999-01-01T00:00:00Z","pattern":"31.02.2000 00:00"} => plain:too_late, pattern:format
        {"plain":"+999999999-01-01T00:00:00Z","seconds":1e16}         ~> plain:format, seconds:too_large
        {"plain":0}                                                  => plain:type
        """)
        .instance(new Stamps(new java.sql.Date(0), new java.sql.Timestamp(0), null, null), "ok")
        .tree(Map.of("plain", new Date(0), "millis", new Date(0)), "ok");
  }

  @Test
  void aDefaultDateIsNotShared() {
    String json = "{\"plain\":\"2000-01-01T00:00:00Z\"}";
    validatorOf(Stamps.class).validateJson(json).orElseThrow().millis().setTime(0);
    assertThat(validatorOf(Stamps.class).validateJson(json).orElseThrow().millis())
        .isEqualTo(new Date(1000));
  }

  @Validated
  record Links(Set<URL> all, Map<URL, Integer> visits) {}

  /** The JDK's own URLs of these two hosts are equal, once it has looked the name up. */
  @Test
  void urlsAreToldApartByTheirText() {
    cases(Links.class)
        .rows(
            """
        {"all":["http://localhost/","http://127.0.0.1/"],"visits":{"http://localhost/":1,"http://127.0.0.1/":2}} => ok
        {"all":["http://localhost/","http://localhost/"],"visits":{}} => all[1]:duplicate_item
        {"all":["/relative","unknown://a"],"visits":{}}               => all[0]:format, all[1]:format
        """);
  }

  @Test
  void aUrlThatWasReadCanBeOpened(@TempDir Path folder) throws IOException {
    String link = Files.writeString(folder.resolve("a.txt"), "text").toUri().toString();
    try (InputStream in = Validators.forType(URL.class).validate(link).orElseThrow().openStream()) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("text");
    }
    assertThat(
            Validators.forType(URL.class)
                .validate("https://a.invalid")
                .orElseThrow()
                .getDefaultPort())
        .isEqualTo(443);
    assertThat(Validators.forType(Date.class).toJson(new Date(0)))
        .isEqualTo("\"1970-01-01T00:00:00Z\"");
  }
}
