package dev.trueshape.behaviour.adopted;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.AsJackson.asJackson;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.trueshape.behaviour.support.AsJackson;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Jackson's polymorphism, on sealed interfaces. */
class UnionsTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(
        value = Payment.Card.class,
        name = "card",
        names = {"credit", "debit"}),
    @JsonSubTypes.Type(value = Payment.Card.class, name = "plastic"),
    @JsonSubTypes.Type(Payment.Cash.class),
    @JsonSubTypes.Type(Payment.Cheque.class),
    @JsonSubTypes.Type(value = Payment.Wire.class, name = "wire")
  })
  sealed interface Payment {
    record Card(@Size(min = 4, max = 4) String last4) implements Payment {}

    @JsonTypeName("cash")
    record Cash(int cents) implements Payment {}

    record Cheque() implements Payment {}

    sealed interface Remote extends Payment {}

    record Wire(String iban) implements Remote {}
  }

  @Test
  void aVariantHasTheNamesThatJacksonGivesIt() {
    asJackson(
        Payment.class,
        "{'last4':'1234','kind':'card'}",
        "{'kind':'debit'}",
        "{'kind':'plastic'}",
        "{'kind':'cash','cents':5}",
        "{'kind':'UnionsTest$Payment$Cheque'}",
        "{'kind':'wire','iban':'x'}");
    asJackson(Payment.Remote.class, "{'kind':'wire'}");
    asJackson(Payment.Cash.class, "{'kind':'cash','cents':5}");
    cases(Payment.class)
        .rows(
            """
        {"kind":"card","last4":"1"} => last4:too_short
        {"kind":"Cash","cents":5}   => kind:unknown_tag
        {"cents":5}                 => kind:missing_tag
        """);
  }

  enum Sort {
    CAT,
    DOG;

    @JsonValue
    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = As.EXISTING_PROPERTY,
      property = "sort",
      visible = true,
      defaultImpl = Pet.Other.class)
  sealed interface Pet {
    @JsonTypeName("cat")
    record Cat(Sort sort, String name) implements Pet {}

    @JsonTypeName("dog")
    record Dog(String name) implements Pet {
      public Sort getSort() {
        return Sort.DOG;
      }
    }

    record Other(String sort) implements Pet {}
  }

  @Test
  void aVisibleTagReachesItsComponentAndTheDefaultTakesAllElse() {
    asJackson(
        Pet.class,
        "{'sort':'cat','name':'Tom'}",
        "{'name':'Rex','sort':'dog'}",
        "{'sort':'fish'}",
        "{}",
        "{'sort':null}");
  }

  @Test
  void aTagThatWouldChooseAnotherVariantIsNotWritten() {
    cases(Pet.class).instance(new Pet.Cat(Sort.DOG, "Tom"), "sort:unknown_tag");
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.SIMPLE_NAME,
      include = As.WRAPPER_OBJECT,
      defaultImpl = Query.All.class)
  sealed interface Query {
    record Term(@NotBlank String word) implements Query {}

    record All(Integer limit) implements Query {}
  }

  @Test
  void aWrapperHasTheNameAsItsKey() {
    asJackson(Query.class, "{'Term':{'word':'a'}}", "{'All':{}}", "{'Newer':{'limit':1}}");
    cases(Query.class).rows("{\"Term\":{\"word\":\"\"}} => Term.word:blank");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  sealed interface Animal {
    record Cat(String name, Integer lives) implements Animal {}

    record Dog(String name, @JsonAlias("race") String breed, @Min(0) Integer age)
        implements Animal {}

    record Nobody() implements Animal {}

    record Stray(String name) implements Animal {}
  }

  @Test
  void aVariantIsDeducedFromTheKeysThatItDeclares() {
    asJackson(
        Animal.class,
        "{'lives':1}",
        "{'lives':null}",
        "{'name':'n','age':1,'new':0}",
        "{'race':'pug'}",
        "{}");
    cases(Animal.class)
        .rows(
            """
        {"age":-1}            => age:too_small
        {"name":"n"}          => = Stray[name=n]
        {"lives":1,"age":1}   => :no_match
        """);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION, defaultImpl = Shape.Plain.class)
  sealed interface Shape {
    record Round(String colour, Integer radius) implements Shape {}

    record Plain(String colour, @Size(max = 1) String label) implements Shape {}
  }

  @Test
  void theDefaultTakesWhatCannotBeDeduced() {
    asJackson(Shape.class, "{'radius':1}", "{'colour':'red'}", "{}", "{'label':'a'}");
    cases(Shape.class)
        .rows(
            """
        {"radius":"x"}               => radius:type
        {"radius":"x","label":"a"}   => = Plain[colour=null, label=a]
        {"label":"ab"}               => label:too_long
        """);
  }

  sealed interface Reply {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Done(String id, String note) implements Reply {}

    record Failed(String id, String reason) implements Reply {}
  }

  @Test
  void aUnionWithoutTypeInformationGainsNoTag() {
    for (Reply reply : List.of(new Reply.Failed("1", "no"), new Reply.Done("1", null))) {
      assertThat(validatorOf(Reply.class).toJson(reply))
          .isEqualTo(AsJackson.JACKSON.writeValueAsString(reply));
    }
    asJackson(Reply.Done.class, "{'id':'1'}");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonTypeName("ping")
  record Ping(int count) {}

  @Test
  void aRecordMayHaveTypeInformationOfItsOwn() {
    asJackson(Ping.class, "{'@type':'ping','count':1}");
  }
}
