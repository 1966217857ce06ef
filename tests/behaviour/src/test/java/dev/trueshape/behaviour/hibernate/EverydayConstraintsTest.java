package dev.trueshape.behaviour.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.messages;

import dev.trueshape.annotations.Validated;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.constraints.CodePointLength;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.hibernate.validator.constraints.UUID;
import org.hibernate.validator.constraints.UniqueElements;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.junit.jupiter.api.Test;

/**
 * The codes, messages and schemas of Hibernate's constraints. {@link AgreementTest} has their
 * verdicts.
 */
class EverydayConstraintsTest {
  @Validated(nullableByDefault = true)
  record Site(
      @Length(max = 2) String code,
      @CodePointLength(min = 2, max = 2) String mark,
      @Range(min = 1, max = 5, message = "from {min} to {max}") Integer stars,
      @URL String home,
      @URL(protocol = "https") String secure,
      @UUID String id,
      @CreditCardNumber String card,
      @UniqueElements List<String> tags,
      @DurationMin(seconds = 1, inclusive = false) @DurationMax(minutes = 5) Duration timeout) {}

  @Test
  void eachHasTheCodeOfItsKind() {
    cases(Site.class)
        .rows(
            """
        {"code":"ab","mark":"📚📚","stars":5,"home":"ftp://a.invalid","card":"4111111111111111","timeout":"PT5M"} => ok
        {"code":"abc","stars":6}                          => code:too_long, stars:too_large
        {"mark":"📚"}                                     => mark:too_short
        {"home":"nowhere","secure":"http://a.invalid"}    => home:format, secure:format
        {"id":"00000000-0000-7000-8000-000000000000"}     => id:format
        {"card":"4111111111111112"}                       => card:format
        {"tags":["a","b","a",null,null]}                  => tags[2]:duplicate_item, tags[4]:duplicate_item
        {"timeout":"PT1S"}                                ~> timeout:too_small
        """);
  }

  @Test
  void eachHasAMessage() {
    Site site =
        new Site(
            null,
            null,
            0,
            "x",
            "x",
            "00000000-0000-7000-8000-000000000000",
            "1",
            null,
            Duration.ofHours(1));
    assertThat(messages(validatorOf(Site.class).validate(site)))
        .containsExactly(
            "from 1 to 5",
            "Value must be an absolute URL, like https://example.org/a",
            "Value must be a URL with the expected protocol, host and form",
            "Value must be a UUID of the expected version, variant and letter case",
            "Value must be a card number with a right check digit",
            "Value must be at most PT5M")
        .inOrder();
  }

  @Validated
  record Inner(@NotBlank String text) {}

  @Validated
  record Outer(@Valid Object payload, List<@Valid Object> items, Object unchecked) {}

  @Test
  void validOnAnObjectChecksWhatHasAValidator() {
    Inner bad = new Inner("");
    cases(Outer.class)
        .instance(
            new Outer(bad, List.of(1, Map.of("k", List.of(bad))), "x"),
            "payload.text:blank, items[1].k[0].text:blank")
        .tree(
            Map.of("payload", bad, "items", List.of(Thread.currentThread()), "unchecked", bad),
            "payload.text:blank")
        .rows("{\"payload\":{\"text\":\"\"},\"items\":[null],\"unchecked\":1} => ok");
    assertThat(validatorOf(Outer.class).toJson(new Outer(new Inner("a"), List.of(), 1)))
        .isEqualTo("{\"payload\":{\"text\":\"a\"},\"items\":[],\"unchecked\":1}");
  }
}
