package dev.trueshape.spring;

import dev.trueshape.spring.Model.Cat;
import dev.trueshape.spring.Model.Home;
import dev.trueshape.spring.Model.Note;
import dev.trueshape.spring.Model.Page;
import dev.trueshape.spring.Model.Pet;
import dev.trueshape.spring.Model.Point;
import dev.trueshape.spring.Model.UserId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;

/** Each method answers with the Java value that it was given. */
@RestController
class Requests {
  @PostMapping("/pet")
  String pet(@RequestBody Pet pet) {
    return pet.toString();
  }

  @PostMapping("/cat")
  String cat(@RequestBody Cat cat) {
    return cat.toString();
  }

  @PostMapping("/list")
  String list(@RequestBody List<? extends Pet> pets) {
    return pets.toString();
  }

  @PostMapping("/array")
  String array(@RequestBody Pet[] pets) {
    return Arrays.toString(pets);
  }

  @PostMapping("/map")
  String map(@RequestBody Map<UserId, Set<Point>> places) {
    return places.toString();
  }

  @PostMapping("/page")
  String page(@RequestBody Page<Pet> page) {
    return page.toString();
  }

  @PostMapping("/page-of-notes")
  Page<Note> pageOfNotes(@RequestBody Page<Note> page) {
    return page;
  }

  @PostMapping("/optional")
  String optional(@RequestBody Optional<Pet> pet) {
    return pet.toString();
  }

  @PostMapping("/not-required")
  String notRequired(@RequestBody(required = false) Pet pet) {
    return String.valueOf(pet);
  }

  @PostMapping("/entity")
  String entity(HttpEntity<List<Pet>> entity) {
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

  @PostMapping("/note")
  Note note(@RequestBody Note note) {
    return note;
  }

  @PostMapping("/sorted")
  <C extends Comparable<C>> String sorted(@RequestBody List<C> items) {
    return items.toString();
  }

  @PostMapping("/text")
  String text(@RequestBody String text) {
    return text;
  }

  abstract static class Resource<T> {
    @PostMapping("/inherited")
    T one(@RequestBody T value) {
      return value;
    }

    @PostMapping("/inherited-page")
    Page<T> many(HttpEntity<Page<T>> entity) {
      return entity.getBody();
    }
  }

  @RestController
  static class OfPets extends Resource<Pet> {}
}
