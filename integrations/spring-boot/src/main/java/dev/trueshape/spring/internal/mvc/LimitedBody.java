package dev.trueshape.spring.internal.mvc;

import dev.trueshape.spring.internal.web.Refusals;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;

/** The body of a request, read whole. No more than one byte over the limit is ever taken. */
final class LimitedBody implements HttpInputMessage {
  private final HttpHeaders headers;
  final byte[] bytes;

  LimitedBody(HttpInputMessage request, int maxBytes) throws IOException {
    this.headers = request.getHeaders();
    if (headers.getContentLength() > maxBytes) {
      throw Refusals.ofSize(maxBytes);
    }
    this.bytes = request.getBody().readNBytes(maxBytes + 1);
    if (bytes.length > maxBytes) {
      throw Refusals.ofSize(maxBytes);
    }
  }

  @Override
  public InputStream getBody() {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public HttpHeaders getHeaders() {
    return headers;
  }
}
