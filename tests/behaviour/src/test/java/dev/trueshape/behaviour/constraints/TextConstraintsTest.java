package dev.trueshape.behaviour.constraints;

import static dev.trueshape.behaviour.support.Cases.cases;

import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.OneOf;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Constraints on strings. */
class TextConstraintsTest {
  @Validated
  record Sized(@Size(min = 2, max = 3) String text) {}

  @Test
  void sizeCountsUtf16Units() {
    cases(Sized.class)
        .rowsAndInstances(
            Sized.class,
            """
        {"text":"éé"} => ok
        {"text":"日本語"} => ok
        {"text":"a\\n\\u0041"} => ok
        {"text":"é"} => text:too_short
        {"text":"abcd"} => text:too_long
        {"text":"📚"} ~> ok
        {"text":"📚📚"} ~> text:too_long
        """);
  }

  @Validated
  record Filled(@NotBlank String word, @NotEmpty String any) {}

  @Test
  void blankIsWhiteSpaceOnly() {
    cases(Filled.class)
        .rowsAndInstances(
            Filled.class,
            """
        {"word":" a ","any":" "} => ok
        {"word":"","any":""} => word:blank, any:too_short
        {"word":" \\t\\r\\n","any":"a"} => word:blank
        {"word":"\\u2003\\u3000","any":"a"} ~> word:blank
        {"word":null,"any":null} => word:required, any:required
        """);
  }

  @Validated
  record Coded(
      @Pattern(regexp = "ab|cd") @Nullable String whole,
      @Pattern(
              regexp = "é.x",
              flags = {
                Pattern.Flag.CASE_INSENSITIVE,
                Pattern.Flag.UNICODE_CASE,
                Pattern.Flag.DOTALL
              })
          @Nullable String flagged,
      @Pattern(regexp = "^(\\w)\\1(?!0)\\d$") @Nullable String clever) {}

  @Test
  void aPatternMatchesTheWholeText() {
    cases(Coded.class)
        .rowsAndInstances(
            Coded.class,
            """
        {"whole":"cd","flagged":"É\\nX","clever":"aa1"} => ok
        {"whole":"abcd"} => whole:pattern
        {"whole":"xab"} => whole:pattern
        {"whole":"ab\\n"} ~> whole:pattern
        {"flagged":"ex"} ~> flagged:pattern
        {"clever":"aa0"} => clever:pattern
        """);
  }

  @Validated
  record Guarded(
      @Pattern(regexp = "\\d*") @Size(min = 2, max = 4) @NotBlank String pin,
      @Email @Size(max = 5) @Nullable String mail,
      @Size(max = 5) @Format(TextFormat.IPV6) @OneOf({"x", "::1"}) @Nullable String id) {}

  @Test
  void aPatternOrFormatIsNotTriedOnTextThatIsTooLong() {
    cases(Guarded.class)
        .rowsAndInstances(
            Guarded.class,
            """
        {"pin":"abcde","mail":"nonsense","id":"nonsense"} => pin:too_long, mail:too_long, id:too_long, id:not_allowed
        {"pin":" ","mail":"a","id":"x"} => pin:pattern, pin:too_short, pin:blank, mail:format, id:format
        """);
  }

  @Validated
  record Mail(@Email String any, @Email(regexp = ".*\\.org") @Nullable String org) {}

  @Test
  void anEmailIsAMailbox() {
    cases(Mail.class)
        .rowsAndInstances(
            Mail.class,
            """
        {"any":"a.b+c@example.org","org":"a@example.org"} => ok
        {"any":"\\"a b\\"@[192.0.2.1]"} => ok
        {"any":"root@localhost"} => ok
        {"any":""} => any:format
        {"any":"a..b@example.org","org":"a@example.com"} => any:format, org:format
        {"any":"A <a@example.org>","org":"nonsense"} => any:format, org:format
        {"any":"a@example.org\\n"} => any:format
        """);
  }

  @Validated
  record Trimmed(
      @Trim @Size(max = 2) @OneOf({"a", "b c", "d"}) String word,
      List<@Trim @NotEmpty String> items,
      Optional<@Trim String> maybe,
      Map<@Trim String, @Trim String> map) {}

  @Test
  void trimComesBeforeTheConstraints() {
    cases(Trimmed.class)
        .rows(
            """
        {"word":"\\t a\\u2003\\n","items":[" x y "],"maybe":"  ","map":{" k ":" v "}} => = Trimmed[word=a, items=[x y], maybe=Optional[], map={k=v}]
        {"word":" b c ","items":[" "],"map":{}} ~> word:too_long, items[0]:too_short
        {"word":"A","items":[],"map":{}} ~> word:not_allowed
        """);
  }

  @Test
  void anExistingRecordKeepsItsTextThoughConstraintsSeeItTrimmed() {
    cases(Trimmed.class)
        .instance(new Trimmed("   a   ", List.of(), Optional.of(" m "), Map.of()), "ok")
        .instance(
            new Trimmed("a", List.of("  "), Optional.empty(), Map.of()), "items[0]:too_short");
  }

  @Validated
  record Formats(
      @Nullable @Format(TextFormat.E164) String phone,
      @Nullable @Format(TextFormat.URI) String uri,
      @Nullable @Format(TextFormat.URL) String url,
      @Nullable @Format(TextFormat.UUID) String uuid,
      @Nullable @Format(TextFormat.HOSTNAME) String host,
      @Nullable @Format(TextFormat.IPV4) String v4,
      @Nullable @Format(TextFormat.IPV6) String v6,
      @Nullable @Format(TextFormat.DATE) String date,
      @Nullable @Format(TextFormat.TIME) String time,
      @Nullable @Format(TextFormat.DATE_TIME) String both,
      @Nullable @Format(TextFormat.DURATION) String span,
      @Nullable @Format(TextFormat.BASE64) String data) {}

  @Test
  void eachFormatHasItsOwnForm() {
    cases(Formats.class)
        .rowsAndInstances(
            Formats.class,
            """
        {"phone":"+442079460000","uri":"mailto:a@example.org","url":"HTTPS://example.org:8/a?b#c","uuid":"0F0E0D0C-0b0a-0908-0706-050403020100"} => ok
        {"host":"a-1.example","v4":"192.0.2.255","v6":"::ffff:192.0.2.1","data":"YQ=="} => ok
        {"date":"2032-02-29","time":"23:59:60Z","both":"2032-02-29t01:02:03.4+05:30","span":"P1Y2M3DT4H"} => ok
        {"phone":"+0123","uri":"/relative","url":"ftp://example.org","uuid":"0f0e0d0c0b0a09080706050403020100"} => phone:format, uri:format, url:format, uuid:format
        {"host":"a_1.example","v4":"192.0.2.01","v6":"1::2::3","data":"YQ"} => host:format, v4:format, v6:format, data:format
        {"date":"2031-02-29","time":"12:00:00","both":"2032-02-29T01:02Z","span":"P1H"} => date:format, time:format, both:format, span:format
        {"phone":"","uri":"","url":"http:///path","host":""} => phone:format, uri:format, url:format, host:format
        """);
  }
}
