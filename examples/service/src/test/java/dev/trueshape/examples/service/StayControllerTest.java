package dev.trueshape.examples.service;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.MockMvc;

/** A test slice validates as the whole application does, with nothing to import. */
@WebMvcTest(properties = {"spring.main.banner-mode=off", "logging.level.root=warn"})
class StayControllerTest {
  @Test
  void refusesAnUnknownKindOfPet(@Autowired MockMvc mvc) throws Exception {
    mvc.perform(
            post("/stays")
                .contentType(MediaType.APPLICATION_JSON)
                .content("{\"pet\":{\"type\":\"owl\"}}"))
        .andExpect(status().isBadRequest())
        .andExpect(jsonPath("$.errors[0].code").value("unknown_tag"));
  }
}
