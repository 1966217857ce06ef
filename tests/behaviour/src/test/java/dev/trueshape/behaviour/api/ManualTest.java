package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Using;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Json;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** The examples of the manual's pages on shapes, hiding, constraints, migrating and schemas. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class ManualTest {
  @Validated(naming = Naming.SNAKE_CASE)
  record Search(
      @Key(aliases = "q") String searchText,
      @Default("20") @Max(100) int pageSize,
      Optional<LocalDate> since) {}

  @Test
  void record() {
    cases(Search.class)
        .rows(
            """
        {"q": "owls"} => = Search[searchText=owls, pageSize=20, since=Optional.empty]
        {"page_size": 500} => search_text:required, page_size:too_large
        """);
  }

  @Tag(key = "kind")
  sealed interface Notice {
    @Tag(value = "mail", implied = true)
    record Mail(@Email String to) implements Notice {}

    @Tag({"sms", "text"})
    record Sms(@Format(TextFormat.E164) String to) implements Notice {}

    @Tag(fallback = true)
    record Other(String kind, @Rest Map<String, Object> data) implements Notice {}
  }

  @Test
  void taggedUnion() {
    cases(Notice.class)
        .rows(
            """
        {"to": "+12025550123", "kind": "sms"} => = Sms[to=+12025550123]
        {"to": "a@example.org"} => = Mail[to=a@example.org]
        {"kind": "push", "badge": 2} => = Other[kind=push, data={badge=2}]
        """);
  }

  @Untagged
  sealed interface Dependency {
    @Brand
    record Version(String range) implements Dependency {}

    record Git(URI git, Optional<String> branch) implements Dependency {}

    record Local(String path) implements Dependency {}
  }

  @Test
  void untaggedUnion() {
    cases(Dependency.class)
        .rows(
            """
        "^1.2" => = Version[range=^1.2]
        {"path": "../lib"} => = Local[path=../lib]
        {"path": "a", "git": "b"} => :no_match
        """);
  }

  @Tuple
  record Command(String name, OptionalInt timeout, String... arguments) {}

  @Brand
  record Minutes(@Min(0) int value) {}

  @Test
  void tupleAndBrand() {
    cases(Command.class)
        .rows(
            """
        ["ls"] => ok
        ["ls", 5, "-l", "-a"] => = Command[name=ls, timeout=OptionalInt[5], arguments=[-l, -a]]
        """);
    cases(Minutes.class).rows("90 => = Minutes[value=90]");
  }

  static final class FileShape {
    static final Validator<File> INSTANCE =
        Validators.string().convert(File.class, File::new, File::getPath);
  }

  @Validated
  record Build(List<@Using(FileShape.class) File> sources) {}

  @Test
  void otherTypes() {
    cases(Build.class).writes(new Build(List.of(new File("a"))), "{\"sources\":[\"a\"]}");
  }

  @NotBlank
  @Size(max = 40)
  @Pattern(regexp = "[a-z0-9-]*")
  @Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE})
  @interface Slug {}

  @Validated
  record Post(@Slug String id, @Size(max = 5) List<@Slug String> topics) {}

  @Test
  void composition() {
    cases(Post.class).rows("{\"id\":\"\",\"topics\":[\"A\"]} => id:blank, topics[0]:pattern");
  }

  @Validated
  record Booking(@NotBlank String guest, LocalDate from, LocalDate to) {
    @Check(at = "to", message = "Value must be after the arrival")
    static boolean ordered(LocalDate from, LocalDate to) {
      return to.isAfter(from);
    }
  }

  @Test
  void check() {
    cases(Booking.class)
        .rows(
            """
        {"guest": "", "from": "2030-01-02", "to": "2030-01-01"} => guest:blank, to:check
        """);
  }

  @Validated(nullableByDefault = true)
  record Customer(
      @JsonProperty("full_name") @NotBlank String name,
      @Email String email,
      @Min(18) Integer age) {}

  @Test
  void migratedDto() {
    cases(Customer.class)
        .rows(
            """
        {"full_name":"Ada"} => = Customer[name=Ada, email=null, age=null]
        {"age":"18"} => full_name:required, age:type
        """);
  }

  /**
   * A room that can be booked.
   *
   * @param beds How many can sleep in it.
   */
  @Validated
  record Room(@Size(max = 8) String name, @Default("2") @Min(1) @Max(6) int beds) {}

  @Test
  void thePageShowsTheSchemaThatIsWritten() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("trueshape.root"), "docs", "json-schema.md"));
    String shown = page.replaceFirst("(?s).*```json(.*?)```.*", "$1");
    assertThat(Json.tree(shown)).isEqualTo(Json.tree(validatorOf(Room.class).jsonSchema()));
  }

  @Validated
  record Account(
      @Key(read = false) Optional<Long> id,
      String name,
      @Key(write = false) @Size(min = 8) String password,
      @JsonIgnore String hash) {}

  @Test
  void hiddenComponents() {
    Validator<Account> accounts = validatorOf(Account.class);
    Account account = new Account(Optional.of(1L), "ada", "open sesame", "9f86");

    Validator<Account> storage =
        accounts.with(ValidationOptions.defaults().withHiddenComponents(true));
    String row = storage.toJson(account);

    assertThat(storage.validateJson(row).orElseThrow()).isEqualTo(account);
    assertThat(accounts.validateJson(row).orElseThrow().toString())
        .isEqualTo("Account[id=Optional.empty, name=ada, password=open sesame, hash=null]");
    assertThat(accounts.toJson(account)).isEqualTo("{\"id\":1,\"name\":\"ada\"}");
  }
}
