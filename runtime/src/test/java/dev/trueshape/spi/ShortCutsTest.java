package dev.trueshape.spi;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.Fixtures.accepted;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.json;
import static dev.trueshape.Fixtures.reading;
import static dev.trueshape.Fixtures.utf8;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.decimal;
import static dev.trueshape.Validators.float64;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.int64;
import static dev.trueshape.Validators.string;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each quick path gives the answer of the general one. */
class ShortCutsTest {
  private static final Keys KEYS =
      Keys.builder()
          .required("a")
          .optional("twelveLetter")
          .required("aKeyOfMoreThanTwoWords")
          .alias("c")
          .optional("d")
          .build();

  private static final Variants.Tags TAGS = Variants.tagged("t").variant("x").variant("y");

  /** Returns a reader of the components' indexes and values, in the order that they come. */
  private static Validator<List<Integer>> members(boolean shortCuts) {
    return reading(
        in -> {
          List<Integer> read = new ArrayList<>();
          if (in.beginRecord(KEYS)) {
            int key = -1;
            while (true) {
              key =
                  shortCuts && key < 3 && in.nextKeyIs(KEYS.key(key + 1)) ? key + 1 : in.nextKey();
              if (key == Cursor.END) {
                break;
              }
              read.addAll(List.of(key, in.readInt()));
            }
            in.end();
          }
          return read;
        });
  }

  @Test
  void expectingTheNextKeyChangesNoAnswer() {
    String whole = json("{'a':1,'twelveLetter':2,'aKeyOfMoreThanTwoWords':3,'d':4}          ");
    assertThat(members(true).validateJson(whole).orElseThrow())
        .containsExactly(0, 1, 1, 2, 2, 3, 3, 4)
        .inOrder();
    List<String> pieces = List.of("", " ", ",", "{", "}", ":", "x", ",'d':5", ",'c':6", ",'a':7");
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      int at = random.nextInt(whole.length() - 1);
      String piece = json(pieces.get(random.nextInt(pieces.size())));
      byte[] text = utf8(whole.substring(0, at) + piece + whole.substring(at + random.nextInt(2)));
      int length = random.nextBoolean() ? text.length : random.nextInt(text.length);
      assertWithMessage("the first %s bytes of %s", length, new String(text, UTF_8))
          .that(members(true).validateJson(text, 0, length))
          .isEqualTo(members(false).validateJson(Arrays.copyOf(text, length)));
    }
  }

  @Test
  void whiteSpaceBetweenTokensChangesNoAnswer() {
    String[] tokens = json("{ 'a' : 1 , 'x' : [ 2 , { } ] , 'c' : -3 , 'd' : 40 }").split(" ", -1);
    List<String> gaps = List.of("", "", " ", "\t", "\r\n", "\n  ", "\n" + " ".repeat(19), " \n\n");
    Random random = new Random(1);
    for (int round = 0; round < 5_000; round++) {
      StringBuilder text = new StringBuilder();
      for (String token : tokens) {
        text.append(token).append(gaps.get(random.nextInt(gaps.size())));
      }
      assertWithMessage("%s", text)
          .that(members(true).validateJson(text.toString()).toOptional())
          .hasValue(List.of(0, 1, 2, -3, 3, 40));
    }
  }

  @Test
  void aNumberIsTheSameWhateverFollowsItsRange() {
    List<Validator<?>> readers = List.of(int32(), int64(), decimal(), float64(), any());
    Random random = new Random(1);
    int valid = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder number = new StringBuilder();
      random
          .ints(1 + random.nextInt(round % 2 == 0 ? 5 : 22), 0, 24)
          .forEach(i -> number.append("00011122334556778999.-e+".charAt(i)));
      Validator<?> reader = readers.get(round % readers.size());
      ValidationResult<?> general = reader.validateJson(number.toString());
      assertWithMessage("%s before other digits", number)
          .that(reader.validateJson(utf8(number + "123456789"), 0, number.length()))
          .isEqualTo(general);
      ValidationResult<?> quick = reader.validateJson(number + " ");
      assertWithMessage("%s", number).that(codes(quick)).isEqualTo(codes(general));
      assertWithMessage("%s", number).that(quick.toOptional()).isEqualTo(general.toOptional());
      valid += quick.ok() ? 1 : 0;
    }
    assertThat(valid).isGreaterThan(5_000);
  }

  @Test
  void aTagIsFoundBehindArraysThatLookLikeIt() {
    Validator<Integer> variant =
        reading(
            in -> {
              int index = in.peekVariant(TAGS);
              if (index >= 0) {
                in.readAny();
              }
              return index;
            });
    assertThat(accepted(variant, "{'a':['t','x',[{'t':'x','b':[{}]}],true],'b':[],'t' :'y'}"))
        .isEqualTo(1);
    assertThat(verdict(variant, "{'a':['t','}',{'t':'x'}]}")).isEqualTo("t:missing_tag");
    assertThat(verdict(variant, "{'a':['t':'x']}")).isEqualTo(":malformed_json");
    assertThat(verdict(variant, "{'a':[[1],'t':'x'}")).isEqualTo(":malformed_json");
    assertThat(verdict(variant, "{'a':[1]'t':'z'}")).isEqualTo(":malformed_json");
  }

  @Test
  void everyPairOfBytesInAStringIsReadAsTheJdkReadsIt() {
    for (int pair = 0; pair < 0x10000; pair++) {
      for (byte third : new byte[] {'a', (byte) 0xbf}) {
        byte[] text = {'"', (byte) (pair >> 8), (byte) pair, third, 'b', 'c', 'd', 'e', 'f', '"'};
        String decoded = new String(text, 1, text.length - 2, UTF_8);
        if (decoded.contains("\\")) {
          continue;
        }
        boolean valid =
            Arrays.equals(utf8('"' + decoded + '"'), text)
                && decoded.chars().noneMatch(c -> c < ' ' || c == '"');
        assertThat(string().validateJson(text).toOptional())
            .isEqualTo(valid ? Optional.of(decoded) : Optional.empty());
      }
    }
    assertThat(codes(string().validateJson(new byte[] {'"', (byte) 0xe1, (byte) 0x80})))
        .isEqualTo(":malformed_json");
  }

  @Test
  void blankMeansWhatItMeansToTheJdk() {
    assertThat(Checks.isBlank("")).isTrue();
    assertThat(Checks.isBlank(" a")).isFalse();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      String text = (char) c + " ";
      assertThat(Checks.isBlank(text)).isEqualTo(text.isBlank());
    }
  }
}
