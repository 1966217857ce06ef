package dev.trueshape.behaviour.unions;

import static dev.trueshape.behaviour.support.Cases.cases;

import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import org.junit.jupiter.api.Test;

/** Sealed sub-interfaces, which share their parent's key or bring their own. */
class NestedUnionsTest {
  @Tag(key = "is")
  sealed interface Animal {
    sealed interface Bird extends Animal {}

    record Owl(@Min(0) int age) implements Bird {}

    @Tag("hen")
    record Hen() implements Bird {}

    record Fox() implements Animal {}
  }

  @Test
  void aSubInterfaceSharesItsParentsKey() {
    cases(Animal.class)
        .rows(
            """
        {"is":"Owl","age":1} => = Owl[age=1]
        {"is":"hen"} => = Hen[]
        {"is":"Bird"} => is:unknown_tag
        """)
        .instance(new Animal.Owl(-1), "age:too_small");
    cases(Animal.Bird.class)
        .rows(
            """
        {"is":"Owl","age":-1} => age:too_small
        {"is":"Fox"} => is:unknown_tag
        {"type":"Owl"} => is:missing_tag
        """);
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  sealed interface Payment {
    @Tag("cash")
    record Cash() implements Payment {}

    @Tag(
        value = {"card", "plastic"},
        key = "scheme")
    sealed interface Card extends Payment {}

    @Tag(value = "debit", implied = true)
    record Debit(String type, String scheme, @Size(min = 4) String pin) implements Card {}

    @Tag(value = "credit", key = "tier", type = int.class)
    sealed interface Credit extends Card {}

    @Tag("1")
    record Basic(@Max(100) int limit) implements Credit {}

    @Tag(fallback = true)
    record Premium(int tier) implements Credit {}
  }

  @Test
  void aSubInterfaceMayTakeATagAndAKeyOfItsOwn() {
    cases(Payment.class)
        .rows(
            """
        {"limit":5,"tier":1,"scheme":"credit","type":"card"} => = Basic[limit=5]
        {"type":"plastic","scheme":"credit","tier":7} => = Premium[tier=7]
        {"type":"plastic","pin":"1234"} => = Debit[type=plastic, scheme=debit, pin=1234]
        {"type":"card","scheme":"credit"} => tier:missing_tag
        {"type":"card","scheme":"gift","tier":1} => scheme:unknown_tag
        {"scheme":"credit","tier":1,"limit":5} => type:missing_tag
        {"type":"credit","tier":1} => type:unknown_tag
        {"type":"cash","scheme":"debit"} => scheme:unknown_key
        {"type":"card","scheme":"credit","tier":1,"limit":101,"pin":"1"} => limit:too_large, pin:unknown_key
        {"type":"card","scheme":"credit","scheme":"credit","tier":1,"limit":1} => scheme:duplicate_key
        """)
        .instance(new Payment.Basic(101), "limit:too_large")
        .instance(new Payment.Debit("cash", "debit", "1234"), "type:unknown_tag")
        .instance(new Payment.Premium(1), "tier:unknown_tag")
        .writes(
            new Payment.Basic(5),
            """
            {"type":"card","scheme":"credit","tier":1,"limit":5}""");
  }

  @Test
  void everyTagAboveATypeIsNeededOnItsOwnToo() {
    String rows =
        """
        {"type":"card","scheme":"credit","tier":1,"limit":5} => = Basic[limit=5]
        {"scheme":"credit","tier":1,"limit":5} => type:missing_tag
        {"type":"cash","scheme":"credit","tier":1,"limit":5} => type:unknown_tag
        {"type":"card","tier":1,"limit":5} => scheme:missing_tag
        """;
    cases(Payment.Credit.class).rows(rows);
    cases(Payment.Basic.class).rows(rows);
  }

  @Validated
  sealed interface Node {
    sealed interface Named extends Node {}

    sealed interface Sized extends Node {}

    record Both(String name, int size) implements Named, Sized {}

    record OnlySized(int size) implements Sized {}
  }

  @Test
  void aVariantMayBeReachedByTwoPaths() {
    cases(Node.class)
        .rows(
            """
        {"type":"Both","name":"a","size":1} => = Both[name=a, size=1]
        {"type":"OnlySized"} => size:required
        """);
    cases(Node.Named.class).rows("{\"type\":\"OnlySized\",\"size\":1} => type:unknown_tag");
  }

  @Validated
  sealed interface Message {
    record Ping() implements Message {}

    @Tag(value = "legacy", key = "cmd", implied = true)
    sealed interface Legacy extends Message {}

    record Quit(@Min(0) int status) implements Legacy {}
  }

  @Test
  void aSubInterfaceMayBeImplied() {
    cases(Message.class)
        .rows(
            """
        {"cmd":"Quit","status":0} => = Quit[status=0]
        {"type":"legacy","cmd":"Quit","status":-1} => status:too_small
        {} => cmd:missing_tag
        """);
  }
}
