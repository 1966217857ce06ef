package dev.trueshape.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Finds message templates: ours, users' translations of ours, and users' own. */
final class Bundles {
  private static final String BUILT_IN = "dev.trueshape.Messages";
  private static final String USERS = "ValidationMessages";
  private static final Properties ENGLISH = loadEnglish();

  private Bundles() {}

  static String builtIn(String key, Locale locale) {
    // Code on the module path cannot add to our package, so it overrides in its own bundle.
    String template = find(USERS, BUILT_IN + "." + key, locale, Bundles.class);
    if (template == null) {
      template = find(BUILT_IN, key, locale, Bundles.class);
    }
    return template != null ? template : ENGLISH.getProperty(key, key);
  }

  static @Nullable String users(String key, Locale locale, Class<?> owner) {
    return find(USERS, key, locale, owner);
  }

  private static @Nullable String find(String bundle, String key, Locale locale, Class<?> owner) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader own = owner.getClassLoader();
    String template = find(bundle, key, locale, context);
    return template != null || Objects.equals(own, context)
        ? template
        : find(bundle, key, locale, own);
  }

  private static @Nullable String find(
      String name, String key, Locale locale, @Nullable ClassLoader loader) {
    if (loader == null) {
      return null;
    }
    try {
      ResourceBundle bundle = ResourceBundle.getBundle(name, locale, loader);
      if (isForeign(bundle, locale)) {
        bundle = ResourceBundle.getBundle(name, Locale.ROOT, loader);
      }
      return !isForeign(bundle, locale) && bundle.containsKey(key) ? bundle.getString(key) : null;
    } catch (MissingResourceException noSuchBundle) {
      return null;
    }
  }

  /** Returns whether the JDK fell back on the server's language, which nobody asked for. */
  private static boolean isForeign(ResourceBundle bundle, Locale wanted) {
    String language = bundle.getLocale().getLanguage();
    return !language.isEmpty() && !language.equals(wanted.getLanguage());
  }

  /** Reads every copy of the base bundle, since a user's partial one hides ours from the JDK. */
  private static Properties loadEnglish() {
    Properties english = new Properties();
    try {
      List<URL> copies =
          Collections.list(
              Bundles.class.getClassLoader().getResources("dev/trueshape/Messages.properties"));
      copies.add(Bundles.class.getResource("/dev/trueshape/Messages.properties"));
      for (URL copy : copies) {
        try (InputStream in = copy.openStream()) {
          english.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return english;
  }
}
