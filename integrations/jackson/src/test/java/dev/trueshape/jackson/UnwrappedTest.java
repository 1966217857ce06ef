package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.junit.jupiter.api.Test;

/** A validated record under {@code @JsonUnwrapped} in a plain bean. */
class UnwrappedTest {
  private static final Address HOME = new Address("Elm St", "12345");

  @Validated(naming = Naming.SNAKE_CASE, unknownKeys = UnknownKeys.REJECT)
  record Address(@NotBlank String streetName, @Size(min = 5) String zip) {}

  static final class Customer {
    public String name;
    @JsonUnwrapped public Address address;
  }

  static final class Parcel {
    @JsonUnwrapped(prefix = "from_")
    public Address from;

    @JsonUnwrapped(prefix = "to_")
    public Address to;
  }

  static final class Listing {
    public int price;
    @JsonUnwrapped public Model.Pet pet;
  }

  @Test
  void keysStandAmongTheBeans() throws Exception {
    String json = "{\"name\":\"ann\",\"street_name\":\"Elm St\",\"zip\":\"12345\"}";
    Customer customer = Mappers.JSON.readValue(json, Customer.class);
    assertThat(customer.name).isEqualTo("ann");
    assertThat(customer.address).isEqualTo(HOME);
    assertWritten(customer, json);
    assertThat(Mappers.faults(() -> Mappers.JSON.readValue("{\"zip\":\"1\"}", Customer.class)))
        .containsExactly("/street_name required", "/zip too_short");
  }

  @Test
  void prefixesTellTwoRecordsApart() throws Exception {
    String json =
        "{\"from_street_name\":\"Elm St\",\"from_zip\":\"12345\","
            + "\"to_street_name\":\"Oak St\",\"to_zip\":\"54321\"}";
    Parcel parcel = Mappers.JSON.readValue(json, Parcel.class);
    assertThat(parcel.from).isEqualTo(HOME);
    assertThat(parcel.to).isEqualTo(new Address("Oak St", "54321"));
    assertWritten(parcel, json);
    assertThat(
            Mappers.faults(() -> Mappers.JSON.readValue(json.replace("54321", "5"), Parcel.class)))
        .containsExactly("/to_zip too_short");
  }

  @Test
  void unionBringsItsTag() throws Exception {
    String json = "{\"price\":5," + Mappers.CAT.substring(1);
    Listing listing = Mappers.JSON.readValue(json, Listing.class);
    assertThat(listing.pet).isEqualTo(Mappers.TOM);
    assertWritten(listing, json);
  }

  private static void assertWritten(Object bean, String json) throws Exception {
    assertThat(Mappers.JSON.readTree(Mappers.JSON.writeValueAsString(bean)))
        .isEqualTo(Mappers.JSON.readTree(json));
  }
}
