package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonView;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.FilterProvider;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;

/** What views, filters and the user's serializers hide, in and around validated types. */
class ViewsAndFiltersTest {
  private static final Account ACCOUNT = new Account("ann", Optional.of("DE02"));

  interface Public {}

  interface Internal extends Public {}

  record Staff(@JsonView(Public.class) String name, @JsonView(Internal.class) int salary) {}

  @Validated
  record Reply<T>(T data) {}

  @Validated
  record Account(@NotBlank String name, Optional<String> iban) {}

  @Validated
  record Bank(List<Account> accounts) {}

  interface Viewed {
    @JsonView(Public.class)
    String name();

    @JsonView(Internal.class)
    Optional<String> iban();
  }

  @JsonView(Public.class)
  interface AllPublic {}

  @JsonFilter("fields")
  interface Filtered {}

  record FilteredProperty(@JsonFilter("fields") Account account) {}

  interface Masked {
    @JsonSerialize(using = Stars.class)
    Optional<String> iban();
  }

  static final class Stars extends ValueSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context)
        throws JacksonException {
      out.writeString("***");
    }
  }

  record ById(@JsonIdentityReference(alwaysAsId = true) Account account) {}

  @Test
  void viewReachesAPlainBeanInsideAValidatedWrapper() throws Exception {
    Reply<Staff> reply = new Reply<>(new Staff("ann", 100));
    assertThat(Mappers.JSON.writerWithView(Public.class).writeValueAsString(reply))
        .isEqualTo("{\"data\":{\"name\":\"ann\"}}");
    assertThat(Mappers.JSON.writerWithView(Internal.class).writeValueAsString(reply))
        .isEqualTo("{\"data\":{\"name\":\"ann\",\"salary\":100}}");
  }

  @Test
  void viewOfAValidatedTypeHoldsAtAnyDepth() throws Exception {
    ObjectMapper mapper =
        Mappers.builder()
            .addMixIn(Account.class, Viewed.class)
            .addMixIn(Bank.class, AllPublic.class)
            .build();
    Bank bank = new Bank(List.of(ACCOUNT));
    assertThat(mapper.writerWithView(Public.class).writeValueAsString(bank))
        .isEqualTo("{\"accounts\":[{\"name\":\"ann\"}]}");
    assertThat(mapper.writerWithView(Internal.class).writeValueAsString(bank)).contains("DE02");
    assertThat(mapper.writeValueAsString(bank)).contains("DE02");
  }

  @Test
  void viewKeepsAClientFromSettingAComponent() throws Exception {
    ObjectMapper mapper = Mappers.builder().addMixIn(Account.class, Viewed.class).build();
    String json = "{\"name\":\"ann\",\"iban\":\"DE02\"}";
    Account partly = mapper.readerWithView(Public.class).forType(Account.class).readValue(json);
    Account wholly = mapper.readerWithView(Internal.class).forType(Account.class).readValue(json);
    assertThat(partly.iban()).isEmpty();
    assertThat(wholly).isEqualTo(ACCOUNT);
  }

  @Test
  void filterOfATypeOrOfAProperty() throws Exception {
    FilterProvider filters =
        new SimpleFilterProvider()
            .addFilter("fields", SimpleBeanPropertyFilter.serializeAllExcept("iban"));
    ObjectMapper mapper = Mappers.builder().addMixIn(Account.class, Filtered.class).build();
    assertThat(mapper.writer(filters).writeValueAsString(new Bank(List.of(ACCOUNT))))
        .isEqualTo("{\"accounts\":[{\"name\":\"ann\"}]}");
    assertThat(Mappers.JSON.writer(filters).writeValueAsString(new FilteredProperty(ACCOUNT)))
        .isEqualTo("{\"account\":{\"name\":\"ann\"}}");
    assertThat(Mappers.refusal(() -> mapper.writeValueAsString(ACCOUNT))).contains("'fields'");
  }

  @Test
  void serializerThatMasksAComponentRuns() throws Exception {
    ObjectMapper mapper = Mappers.builder().addMixIn(Account.class, Masked.class).build();
    assertThat(mapper.writeValueAsString(new Bank(List.of(ACCOUNT))))
        .isEqualTo("{\"accounts\":[{\"name\":\"ann\",\"iban\":\"***\"}]}");
  }

  @Test
  void serializerOfAWholeTypeRuns() throws Exception {
    ObjectMapper mapper =
        Mappers.builder()
            .addModule(new SimpleModule("masks").addSerializer(Account.class, new Stars()))
            .build();
    assertThat(mapper.writeValueAsString(new Bank(List.of(ACCOUNT))))
        .isEqualTo("{\"accounts\":[\"***\"]}");
  }

  static final class WithoutIban extends ValueSerializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> all) {
      all.removeIf(each -> each.getName().equals("iban"));
      return all;
    }
  }

  @Test
  void modifierOfAnotherModuleHides() throws Exception {
    SimpleModule module = new SimpleModule("redaction").setSerializerModifier(new WithoutIban());
    assertThat(
            Mappers.builder()
                .addModule(module)
                .build()
                .writeValueAsString(new Bank(List.of(ACCOUNT))))
        .isEqualTo("{\"accounts\":[{\"name\":\"ann\"}]}");
  }

  @Test
  void referenceByIdFailsLoudly() throws Exception {
    assertThat(Mappers.refusal(() -> Mappers.JSON.writeValueAsString(new ById(ACCOUNT))))
        .contains("cannot be written as its id");
  }
}
