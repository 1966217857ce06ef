package dev.trueshape.spring.internal.webflux;

import dev.trueshape.ValidationOptions;
import dev.trueshape.spring.internal.Mappers;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.codec.Decoder;
import org.springframework.http.codec.AbstractJacksonDecoder;
import org.springframework.http.codec.AbstractJacksonEncoder;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.JacksonCodecSupport;
import org.springframework.http.codec.ServerSentEventHttpMessageWriter;
import org.springframework.http.codec.cbor.JacksonCborDecoder;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.http.codec.smile.JacksonSmileDecoder;
import org.springframework.http.codec.smile.JacksonSmileEncoder;
import org.springframework.util.MimeType;
import tools.jackson.databind.ObjectMapper;

/** Gives the module to the Jackson codecs that a configurer has by default. */
final class Codecs {
  private Codecs() {}

  /** Replaces each of Spring's own whose mapper is not fit. Others keep their settings. */
  static void addModule(
      CodecConfigurer codecs, Predicate<ObjectMapper> isUnfit, ValidationOptions options) {
    CodecConfigurer.DefaultCodecs defaults = codecs.defaultCodecs();
    for (HttpMessageReader<?> reader : codecs.getReaders()) {
      if (codecOf(reader) instanceof AbstractJacksonDecoder<?> old
          && isUnfit.test(old.getMapper())) {
        MimeType[] types = old.getDecodableMimeTypes().toArray(MimeType[]::new);
        if (old.getClass() == JacksonJsonDecoder.class) {
          defaults.jacksonJsonDecoder(
              like(
                  old, new JacksonJsonDecoder(mapperOf((JacksonJsonDecoder) old, options), types)));
        } else if (old.getClass() == JacksonSmileDecoder.class) {
          defaults.jacksonSmileDecoder(
              like(
                  old,
                  new JacksonSmileDecoder(mapperOf((JacksonSmileDecoder) old, options), types)));
        } else if (old.getClass() == JacksonCborDecoder.class) {
          defaults.jacksonCborDecoder(
              like(
                  old, new JacksonCborDecoder(mapperOf((JacksonCborDecoder) old, options), types)));
        }
      }
    }
    for (HttpMessageWriter<?> writer : codecs.getWriters()) {
      if (codecOf(writer) instanceof AbstractJacksonEncoder<?> old
          && isUnfit.test(old.getMapper())) {
        MimeType[] types = old.getEncodableMimeTypes().toArray(MimeType[]::new);
        if (old.getClass() == JacksonJsonEncoder.class) {
          defaults.jacksonJsonEncoder(
              new JacksonJsonEncoder(mapperOf((JacksonJsonEncoder) old, options), types));
        } else if (old.getClass() == JacksonSmileEncoder.class) {
          defaults.jacksonSmileEncoder(
              new JacksonSmileEncoder(mapperOf((JacksonSmileEncoder) old, options), types));
        }
      }
    }
  }

  private static <M extends ObjectMapper> M mapperOf(
      JacksonCodecSupport<M> codec, ValidationOptions options) {
    return Mappers.withModule(codec.getMapper(), options);
  }

  private static Decoder<?> like(AbstractJacksonDecoder<?> old, AbstractJacksonDecoder<?> decoder) {
    decoder.setMaxInMemorySize(old.getMaxInMemorySize());
    return decoder;
  }

  /** Returns the decoder or encoder behind a reader or writer, or else that itself. */
  static @Nullable Object codecOf(Object readerOrWriter) {
    if (readerOrWriter instanceof DecoderHttpMessageReader<?> reader) {
      return reader.getDecoder();
    } else if (readerOrWriter instanceof ServerSentEventHttpMessageWriter events) {
      return events.getEncoder();
    }
    return readerOrWriter instanceof EncoderHttpMessageWriter<?> writer
        ? writer.getEncoder()
        : readerOrWriter;
  }

  /** Returns the mapper of a reader or writer, if it has one with the module. */
  static @Nullable ObjectMapper checkingMapperOf(Object readerOrWriter) {
    return codecOf(readerOrWriter) instanceof JacksonCodecSupport<?> jackson
            && Mappers.hasModule(jackson.getMapper())
        ? jackson.getMapper()
        : null;
  }
}
