package dev.trueshape.services;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonView;
import dev.trueshape.services.Model.Account;
import dev.trueshape.services.Model.Cat;
import dev.trueshape.services.Model.Home;
import dev.trueshape.services.Model.Public;
import dev.trueshape.services.Model.Reply;
import dev.trueshape.services.Model.Staff;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A cat is invalid below the age of zero. */
@RestController
@RequestMapping("/out")
class Replies {
  @GetMapping("/cat")
  Cat cat(@RequestParam int age) {
    return new Cat("Tom", age);
  }

  @GetMapping("/home")
  Home home(@RequestParam int age) {
    return new Home("a", List.of(cat(age)));
  }

  @GetMapping("/account")
  Account account() {
    return new Account("ann", "s3cret");
  }

  @GetMapping("/untyped-account")
  ResponseEntity<?> untypedAccount() {
    return ResponseEntity.ok(Map.of("account", account()));
  }

  @GetMapping("/staff")
  @JsonView(Public.class)
  Reply<Staff> staff() {
    return new Reply<>(new Staff("ann", 100));
  }

  @GetMapping("/badge")
  Badge badge() {
    return new Badge(Model.TOM);
  }

  record Badge(@JsonIgnoreProperties("age") Cat cat) {}

  @GetMapping("/row")
  Row row() {
    return new Row();
  }

  /** Has nothing to do with us, and a list that fails if it is read, as a lazy one would. */
  static final class Row {
    public final String name = "row";
    final List<Staff> lazy =
        new AbstractList<>() {
          @Override
          public Staff get(int index) {
            throw new IllegalStateException("No session");
          }

          @Override
          public int size() {
            return 1;
          }
        };
  }

  /** What another service might send. */
  @GetMapping("/raw")
  ResponseEntity<byte[]> raw(@RequestParam String type) {
    JsonNode cat = JsonMapper.shared().readTree(Model.BAD_CAT);
    return ResponseEntity.ok()
        .contentType(MediaType.parseMediaType(type))
        .body(FormatsTest.MAPPERS.get(type).writeValueAsBytes(cat));
  }
}
