package dev.trueshape.services;

import com.fasterxml.jackson.annotation.JsonView;
import dev.trueshape.services.Model.Cat;
import dev.trueshape.services.Model.Change;
import dev.trueshape.services.Model.Filter;
import dev.trueshape.services.Model.Home;
import dev.trueshape.services.Model.Internal;
import dev.trueshape.services.Model.Pet;
import dev.trueshape.services.Model.Public;
import dev.trueshape.services.Model.Reply;
import dev.trueshape.services.Model.Staff;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;

/** Each method answers with the Java value that it was given. */
@RestController
class Bodies {
  @PostMapping("/pet")
  String pet(@Valid @RequestBody Pet pet) {
    return pet.toString();
  }

  @PostMapping("/cat")
  String cat(@RequestBody Cat cat) {
    return cat.toString();
  }

  @PostMapping("/pets")
  String pets(@RequestBody List<Pet> pets) {
    return pets.toString();
  }

  @PostMapping("/maybe")
  String maybe(@RequestBody(required = false) Pet pet) {
    return String.valueOf(pet);
  }

  @PostMapping("/entity")
  String entity(HttpEntity<Pet> entity) {
    return String.valueOf(entity.getBody());
  }

  @PostMapping("/part")
  String part(@RequestPart Pet pet) {
    return pet.toString();
  }

  @PostMapping("/home")
  String home(@RequestBody Home home) {
    return home.toString();
  }

  @PostMapping("/filter")
  String filter(@RequestBody Filter filter) {
    return filter.toString();
  }

  @PostMapping("/change")
  String change(@Valid @RequestBody Change change) {
    return change.name().isPresent() + " " + change.note();
  }

  /** A constraint on a parameter has Spring validate the whole method instead. */
  @PostMapping("/changes")
  String changes(@RequestBody @Size(max = 2) List<@Valid Change> changes) {
    return String.valueOf(changes.size());
  }

  @PostMapping("/staff")
  String staff(@Valid @RequestBody Reply<Staff> reply) {
    return reply.data().toString();
  }

  @PostMapping("/public-staff")
  String publicStaff(@RequestBody @JsonView(Public.class) Reply<Raise> reply) {
    return reply.data().toString();
  }

  record Raise(@JsonView(Public.class) String name, @JsonView(Internal.class) Integer salary) {}
}
