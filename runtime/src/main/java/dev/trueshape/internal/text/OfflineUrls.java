package dev.trueshape.internal.text;

import java.io.IOException;
import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.Proxy;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import org.jspecify.annotations.Nullable;

/**
 * The handler of the URLs that are read. The JDK's own looks a host up to hash or compare a URL, so
 * a set of them would have us ask a name server of the input's choosing. This one goes by the text.
 */
final class OfflineUrls extends URLStreamHandler {
  private final URL plain;

  private OfflineUrls(URL plain) {
    this.plain = plain;
  }

  /** Returns the URL that text spells, or null if it spells none. */
  static @Nullable Object parse(String text) {
    try {
      return new URL(null, text, new OfflineUrls(new URL(text)));
    } catch (MalformedURLException noUrl) {
      return null;
    }
  }

  @Override
  protected @Nullable InetAddress getHostAddress(URL url) {
    return null;
  }

  @Override
  protected int getDefaultPort() {
    return plain.getDefaultPort();
  }

  @Override
  protected URLConnection openConnection(URL url) throws IOException {
    return new URL(url.toExternalForm()).openConnection();
  }

  @Override
  protected URLConnection openConnection(URL url, Proxy proxy) throws IOException {
    return new URL(url.toExternalForm()).openConnection(proxy);
  }
}
