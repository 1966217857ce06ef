package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Validated;
import dev.trueshape.services.Model.Slug;
import dev.trueshape.services.Model.UserId;
import dev.trueshape.spring.TrueshapeAutoConfiguration;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindException;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** A validated record as {@code @ConfigurationProperties}. */
class PropertiesTest {
  @Validated(naming = Naming.SNAKE_CASE)
  @ConfigurationProperties("mail")
  record Mail(
      @NotBlank String hostName,
      @Min(1) @Max(65535) int port,
      @Default("3") int maxRetries,
      @DefaultValue("5s") Duration timeout,
      Optional<Slug> team,
      @Default("[]") List<Relay> relays,
      @Key(write = false) Optional<String> password) {
    Mail {
      relays = List.copyOf(relays);
    }
  }

  @Validated
  record Relay(@NotBlank String name, UserId owner) {}

  @ConfigurationProperties("plain")
  record Plain(Relay relay) {}

  @Validated
  @ConfigurationProperties("pool")
  record Pool(@Flatten @Nullable Relay first, @Default("2") int size) {}

  @ImportAutoConfiguration(TrueshapeAutoConfiguration.class)
  @EnableConfigurationProperties({Mail.class, Plain.class, Pool.class})
  static class Application {}

  private static ConfigurableApplicationContext start(String... properties) {
    return new SpringApplicationBuilder(Application.class)
        .web(WebApplicationType.NONE)
        .properties(properties)
        .run();
  }

  private static List<String> faults(String... properties) {
    Throwable e = assertThrows(ConfigurationPropertiesBindException.class, () -> start(properties));
    return NestedExceptionUtils.getMostSpecificCause(e)
        .getMessage()
        .lines()
        .skip(1)
        .map(String::trim)
        .toList();
  }

  @Test
  void defaultsOfBothKindsApply() {
    try (var context =
        start("mail.host-name=a", "mail.port=25", "mail.team=red", "mail.password=x")) {
      assertThat(context.getBean(Mail.class))
          .isEqualTo(
              new Mail(
                  "a",
                  25,
                  3,
                  Duration.ofSeconds(5),
                  Optional.of(new Slug("red")),
                  List.of(),
                  Optional.of("x")));
    }
  }

  @Test
  void startFailsAndNamesEachBadProperty() {
    assertThat(
            faults(
                "mail.host-name= ",
                "mail.port=70000",
                "mail.team=RED",
                "mail.relays[0].name=a",
                "mail.relays[0].owner=1",
                "mail.relays[1].name= ",
                "mail.relays[1].owner=0",
                "mail.relays[2].owner=-1"))
        .containsExactly(
            "mail.host-name: Value must not be blank",
            "mail.port: Value must be at most 65535",
            "mail.team: Value must match the pattern [a-z]+",
            "mail.relays[1].name: Value must not be blank",
            "mail.relays[2].owner: Value must be at least 1",
            "mail.relays[1].owner: Value must be at least 1");
  }

  @Test
  void missingNumberIsNotZero() {
    assertThat(faults())
        .containsExactly(
            "mail.host-name: Value must be present and not null",
            "mail.port: Value must be present and not null");
  }

  @Test
  void aFlattenedPartIsBoundUnderItsJavaName() {
    try (var context =
        start("mail.host-name=a", "mail.port=25", "pool.first.name=n", "pool.first.owner=1")) {
      assertThat(context.getBean(Pool.class)).isEqualTo(new Pool(new Relay("n", new UserId(1)), 2));
    }
    assertThat(faults("mail.host-name=a", "mail.port=25", "pool.first.owner=1"))
        .containsExactly("pool.first.name: Value must be present and not null");
  }

  @Test
  void recordInsidePlainProperties() {
    assertThat(faults("mail.host-name=a", "mail.port=25", "plain.relay.owner=1"))
        .containsExactly("plain.relay.name: Value must be present and not null");
  }
}
