package dev.trueshape.spring;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Hands a validator the text of a request, up to a size and in the charset that it declares. */
final class BodyReader {
  private final int maxBytes;

  BodyReader(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** Validates the body, of which it takes at most one byte more than the limit. */
  <T> ValidationResult<T> validate(Validator<T> validator, HttpInputMessage request)
      throws IOException {
    requireSize(request.getHeaders().getContentLength());
    byte[] body = request.getBody().readNBytes(maxBytes + 1);
    requireSize(body.length);

    MediaType type = request.getHeaders().getContentType();
    Charset charset = type == null ? null : type.getCharset();
    // Validators tell the encodings of Unicode apart themselves, with or without a byte-order mark.
    if (charset == null || charset.name().startsWith("UTF-") || charset.equals(US_ASCII)) {
      return validator.validateJson(body);
    }
    try {
      return validator.validateJson(charset.newDecoder().decode(ByteBuffer.wrap(body)).toString());
    } catch (CharacterCodingException e) {
      String message = "Value must be JSON in " + charset.name() + ", as its Content-Type says";
      return new ValidationResult.Invalid<>(List.of(Violation.of("", "malformed_json", message)));
    }
  }

  private void requireSize(long bytes) {
    if (bytes > maxBytes) {
      String message = "Value must be at most " + maxBytes + " bytes long";
      throw new InvalidBodyException(
          HttpStatus.CONTENT_TOO_LARGE, List.of(Violation.of("", "limit", message)));
    }
  }
}
