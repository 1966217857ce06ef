package dev.trueshape.behaviour.hidden;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.hidden.Hiding.reads;
import static dev.trueshape.behaviour.hidden.Hiding.refusal;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.Patch;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Forms;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Components that {@code @Key} keeps out of the data, in one direction or in both. */
class HiddenComponentsTest {
  private static final ValidationOptions STORAGE =
      ValidationOptions.defaults().withHiddenComponents(true);
  private static final UUID ID = new UUID(0, 1);

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record User(
      @Key(read = false, aliases = "uuid") Optional<UUID> id,
      @NotBlank String name,
      @Key(write = false) @Size(min = 8) String password,
      @Key(read = false, write = false) @Nullable @NotBlank String hash) {}

  private static final Validator<User> USERS = validatorOf(User.class);

  @Test
  void aKeyThatIsNotReadIsPassedOverInEveryForm() {
    reads(
        USERS,
        """
        {"name":"a","password":"long enough"} => = User[id=Optional.empty, name=a, password=long enough, hash=null]
        {"id":7,"uuid":[],"name":"a","password":"long enough","hash":{"a":1}} => = User[id=Optional.empty, name=a, password=long enough, hash=null]
        {"id":null,"name":"a","password":"x"} => password:too_short
        {"name":"a","role":1} => password:required, role:unknown_key
        """);
    assertThat(
            codes(
                USERS.validateJson(
                    "{\"hash\":1,\"hash\":2,\"name\":\"a\",\"password\":\"long enough\"}")))
        .isEqualTo("ok");
    assertThat(codes(USERS.validateJson("{\"hash\":tru}"))).isEqualTo(":malformed_json");
  }

  @Test
  void aHiddenKeyIsNeverSuggested() {
    ValidationResult<User> result =
        USERS.validate(Map.of("name", "a", "password", "long enough", "hasg", 1));

    assertThat(only(result).message()).doesNotContain("hash");
  }

  @Test
  void writingDoesNotAskForWhatItHides() {
    for (String password : Arrays.asList("long enough", "x", null)) {
      assertThat(USERS.toJson(new User(Optional.of(ID), "a", password, " ")))
          .isEqualTo("{\"id\":\"" + ID + "\",\"name\":\"a\"}");
    }
    assertThat(refusal(USERS, new User(Optional.empty(), " ", null, null))).isEqualTo("name:blank");
  }

  @Test
  void anInstanceAnswersForAllThatItHolds() {
    assertThat(codes(USERS.validate(new User(Optional.empty(), "a", "x", " "))))
        .isEqualTo("password:too_short, hash:blank");
    assertThat(codes(USERS.validate(new User(Optional.empty(), "a", null, null))))
        .isEqualTo("password:required");
  }

  @Test
  void storageReadsAndWritesThemAll() {
    Validator<User> stored = USERS.with(STORAGE);
    for (User user :
        List.of(
            new User(Optional.of(ID), "a", "long enough", "h"),
            new User(Optional.empty(), "a", "long enough", null))) {
      assertThat(Forms.read(stored, stored.toJson(user)).orElseThrow()).isEqualTo(user);
    }
    assertThat(codes(Forms.read(stored, "{\"uuid\":7,\"name\":\"a\",\"hash\":\"\"}")))
        .isEqualTo("uuid:type, password:required, hash:blank");
    assertThat(refusal(stored, new User(Optional.empty(), "a", "x", null)))
        .isEqualTo("password:too_short");
    assertThat(STORAGE.withMaxDepth(3).withCoercion(true).hiddenComponents()).isTrue();
  }

  @Test
  void aSchemaSaysWhichWayEachGoes() {
    JsonNode schema = JsonMapper.shared().readTree(USERS.jsonSchema());

    assertThat(schema.get("properties").propertyNames())
        .containsExactly("id", "uuid", "name", "password");
    assertThat(schema.at("/properties/id/readOnly").booleanValue()).isTrue();
    assertThat(schema.at("/properties/password/writeOnly").booleanValue()).isTrue();
    assertThat(schema.get("required").toString()).isEqualTo("[\"name\",\"password\"]");
  }

  @Validated
  record Unread(
      @Key(read = false) int count,
      @Key(read = false) boolean admin,
      @Key(read = false) @Default("[1]") List<Integer> list,
      @Key(read = false) Patch<String> patch,
      @Key(read = false) OptionalInt number,
      @Key(read = false) Object any) {}

  @Test
  void whatIsNotReadGetsItsDefaultOrNothing() {
    reads(
        validatorOf(Unread.class),
        """
        {"count":1,"admin":true,"list":[2],"patch":"a","number":3,"any":4} => = Unread[count=0, admin=false, list=[1], patch=Patch.absent, number=OptionalInt.empty, any=null]
        """);
  }

  private static final class Secret {}

  @Validated
  record Box<T>(T value) {}

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Job(
      String name,
      @Key(read = false, write = false) @Nullable Thread thread,
      @Key(read = false, write = false) @Nullable Secret secret,
      @Key(read = false, write = false) Optional<Box<File>> box,
      @Key(read = false, write = false) @Default("[]") @Size(max = 1) List<File> files) {
    Job(String name, List<File> files) {
      this(
          name, Thread.currentThread(), new Secret(), Optional.of(new Box<>(new File("a"))), files);
    }
  }

  @Test
  void whatIsNeverReadOrWrittenMayBeOfAnyType() {
    Validator<Job> jobs = validatorOf(Job.class);
    Job job = new Job("a", List.of(new File("a"), new File("b")));

    reads(
        jobs,
        """
        {"name":"a","thread":1,"files":["a"]} => = Job[name=a, thread=null, secret=null, box=Optional.empty, files=[]]
        """);
    assertThat(codes(jobs.validate(job))).isEqualTo("files:too_long");
    assertThat(jobs.toJson(job)).isEqualTo("{\"name\":\"a\"}");
    assertThat(jobs.with(STORAGE).toJson(job)).isEqualTo("{\"name\":\"a\"}");
  }

  @Validated
  record Open(
      @Key(read = false, write = false) @Nullable String hash,
      @Key(read = false) boolean admin,
      @Key(read = false, write = false) @Nullable Thread thread,
      @Rest Map<String, Object> rest) {}

  @Validated
  record Sink(String name, @Key(write = false) @Rest Map<String, Integer> rest) {}

  @Validated
  record Source(String name, @Key(read = false) @Rest Map<String, Integer> rest) {}

  @Test
  void aRestNeverReceivesOrShowsAHiddenKey() {
    Validator<Open> open = validatorOf(Open.class);

    reads(
        open,
        """
        {"hash":"h","admin":true,"thread":1,"other":2} => = Open[hash=null, admin=false, thread=null, rest={other=2}]
        """);
    assertThat(refusal(open, new Open(null, false, null, Map.of("hash", "h"))))
        .isEqualTo("hash:duplicate_key");
    assertThat(open.toJson(new Open("h", true, Thread.currentThread(), Map.of())))
        .isEqualTo("{\"admin\":true}");
  }

  @Test
  void aRestMayItselfBeHidden() {
    reads(validatorOf(Sink.class), "{\"name\":\"a\",\"b\":1} => = Sink[name=a, rest={b=1}]");
    reads(validatorOf(Source.class), "{\"name\":\"a\",\"b\":true} => = Source[name=a, rest={}]");
    assertThat(validatorOf(Sink.class).toJson(new Sink("a", Map.of("b", 1))))
        .isEqualTo("{\"name\":\"a\"}");
    assertThat(validatorOf(Source.class).toJson(new Source("a", Map.of("b", 1))))
        .isEqualTo("{\"name\":\"a\",\"b\":1}");
  }

  @Validated
  record SignUp(
      String name,
      @Key(write = false) String password,
      @Key(write = false) String again,
      @Key(read = false) boolean admin) {
    @Check(at = "again")
    static boolean same(String password, String again) {
      return password.equals(again);
    }

    @Check(at = "name")
    static boolean allowed(String name, boolean admin) {
      return admin || !name.equals("root");
    }

    @AssertTrue
    boolean isOriginal() {
      return !password.equals(name);
    }
  }

  @Test
  void rulesSeeHiddenComponentsExceptWhereWritingLeavesThemOut() {
    Validator<SignUp> signUps = validatorOf(SignUp.class);

    reads(
        signUps,
        """
        {"name":"root","password":"a","again":"b","admin":true} => again:check, name:check
        {"name":"a","password":"a","again":"a"} => original:not_allowed
        """);
    assertThat(signUps.toJson(new SignUp("root", null, null, true)))
        .isEqualTo("{\"name\":\"root\",\"admin\":true}");
    assertThat(refusal(signUps, new SignUp("root", null, null, false))).isEqualTo("name:check");
  }

  @Validated
  record Reply(
      @Key(read = false) @Nullable String id,
      @Key(write = false) String token,
      Set<@Trim String> tags) {
    Reply {
      Objects.requireNonNull(id);
      Objects.requireNonNull(token);
    }
  }

  @Brand
  record Replies(List<Reply> all) {
    Replies {
      all = List.copyOf(all);
    }
  }

  @Test
  void writingBuildsNoRecordWithoutItsHiddenComponentsAndStillReadsTheRestBack() {
    Validator<Replies> replies = validatorOf(Replies.class);
    Reply reply = new Reply("1", "t", Set.of());

    assertThat(replies.toJson(new Replies(Collections.nCopies(500, reply))))
        .startsWith("[{\"id\":\"1\",\"tags\":[]},");
    assertThat(
            refusal(replies, new Replies(List.of(reply, new Reply("1", "t", Set.of("a", " a"))))))
        .isEqualTo("[1].tags[1]:duplicate_item");
  }

  @Tag(key = "t", content = "c")
  sealed interface Step {
    record Login(String t, @Key(write = false) String code, @Key(read = false) int tries)
        implements Step {}
  }

  @Untagged
  sealed interface Proof {
    record Password(String user, @Key(write = false) String password) implements Proof {}

    record Ticket(String ticket, @Key(read = false, write = false) @Nullable String seal)
        implements Proof {}

    record Guest(String user) implements Proof {}
  }

  @Test
  void theContentOfAVariantHidesThemToo() {
    reads(
        validatorOf(Step.class),
        """
        {"c":{"code":"x","tries":3},"t":"Login"} => = Login[t=Login, code=x, tries=0]
        """);
    assertThat(validatorOf(Step.class).toJson(new Step.Login("Login", "x", 3)))
        .isEqualTo("{\"t\":\"Login\",\"c\":{\"tries\":3}}");
  }

  @Test
  void onlyAKeyThatIsReadChoosesAVariantAndOneThatWouldBeReadAsAnotherIsNotWritten() {
    Validator<Proof> proofs = validatorOf(Proof.class);

    assertThat(proofs.validate(Map.of("user", "a", "password", "b")).orElseThrow())
        .isEqualTo(new Proof.Password("a", "b"));
    reads(
        proofs,
        """
        {"user":"a","seal":"s"} => = Guest[user=a]
        {"ticket":"a","seal":"s"} => = Ticket[ticket=a, seal=null]
        """);
    assertThat(refusal(proofs, new Proof.Password("a", "b"))).isEqualTo(":no_match");
    assertThat(proofs.with(STORAGE).toJson(new Proof.Password("a", "b")))
        .isEqualTo("{\"user\":\"a\",\"password\":\"b\"}");
  }
}
