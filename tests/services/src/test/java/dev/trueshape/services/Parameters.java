package dev.trueshape.services;

import dev.trueshape.annotations.Validated;
import dev.trueshape.services.Model.Consent;
import dev.trueshape.services.Model.Filter;
import dev.trueshape.services.Model.Point;
import dev.trueshape.services.Model.Range;
import dev.trueshape.services.Model.Search;
import dev.trueshape.services.Model.Slug;
import dev.trueshape.services.Model.Ticket;
import dev.trueshape.services.Model.UserId;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Optional;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Each method answers with the Java values that it was given. */
@RestController
class Parameters {
  @GetMapping("/search")
  String search(@Valid Search search) {
    return search.toString();
  }

  @GetMapping("/documented-search")
  String documentedSearch(@ParameterObject Search search, @RequestParam Optional<String> debug) {
    return search.toString();
  }

  @PostMapping("/users/{user}/consent")
  String consent(@ModelAttribute Consent consent) {
    return consent.toString();
  }

  @GetMapping("/form")
  String form(@ModelAttribute("range") Range range, BindingResult errors) {
    return range
        + " "
        + errors.getFieldErrors().stream()
            .map(each -> each.getField() + "=" + each.getRejectedValue())
            .toList();
  }

  @GetMapping("/filter")
  String filter(Filter filter) {
    return filter.toString();
  }

  @GetMapping("/users/{id}")
  String user(
      @PathVariable UserId id,
      @RequestParam(name = "tag", required = false) List<Slug> tags,
      @RequestHeader("X-Team") Optional<Slug> team,
      @CookieValue(required = false) Slug theme) {
    return id + " " + tags + " " + team + " " + theme;
  }

  @Hidden // OpenAPI has no word for a matrix variable beside a path variable.
  @GetMapping("/cells/{cell}")
  String cell(@PathVariable String cell, @MatrixVariable UserId owner, Window window) {
    return owner + " " + window;
  }

  @Validated
  record Window(@BindParam("n") @Min(1) int count) {}

  @GetMapping("/tickets/{ticket}")
  String ticket(@PathVariable Ticket ticket, @RequestParam Optional<Point> at) {
    return ticket + " " + at;
  }
}
