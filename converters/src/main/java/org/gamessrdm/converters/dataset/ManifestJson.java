package org.gamessrdm.converters.dataset;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.TextInput;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/** Reads and writes {@code dataset.json}. */
final class ManifestJson {
  static final JsonMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
          .enumNamingStrategy(EnumNamingStrategies.SNAKE_CASE)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .build();

  private ManifestJson() {}

  static void write(Manifest manifest, Writer out) throws IOException {
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
    out.write(MAPPER.writer(layout).writeValueAsString(manifest) + "\n");
  }

  static Manifest read(Path file) throws IOException {
    String name = file.toString();
    try {
      JsonNode tree = MAPPER.readTree(text(file));
      if (!Manifest.FORMAT.equals(tree.path("format").asText())) {
        throw new InputException(
            name,
            1,
            "expected \"format\": \"" + Manifest.FORMAT + "\", found another kind of file");
      }
      if (tree.path("version").asInt() != Manifest.VERSION) {
        throw new InputException(
            name,
            "expected dataset version %s, found '%s'; a later version needs a later gamess-rdm"
                .formatted(Manifest.VERSION, tree.path("version").asText()));
      }
      Manifest manifest = MAPPER.treeToValue(tree, Manifest.class);
      requireFields(manifest, name);
      return manifest;
    } catch (JsonMappingException e) {
      String field =
          e.getPath().stream()
              .flatMap(step -> Stream.ofNullable(step.getFieldName()))
              .reduce("a field", (outer, inner) -> inner);
      throw new InputException(name, problem(field, e) + "; convert the log again");
    } catch (JsonProcessingException e) {

      long line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new InputException(
          name, line, "expected JSON, found it damaged or cut short; convert the log again");
    }
  }

  private static String problem(String field, JsonMappingException failure) {
    if (failure instanceof InvalidFormatException wrong
        && wrong.getTargetType().getEnumConstants() instanceof Enum<?>[] known) {
      return "expected one of %s for '%s', found '%s'"
          .formatted(Stream.of(known).map(Cells::word).toList(), field, wrong.getValue());
    }
    return "'" + field + "' is missing or has the wrong type or value";
  }

  /** An editor may have saved a title in a code page. Which one cannot be told from the bytes. */
  private static String text(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      TextInput input = TextInput.of(in);
      String text = IOUtils.toString(input.reader());
      if (input.isCodePageGuessed()) {
        throw new InputException(
            file.toString(),
            1 + text.chars().takeWhile(c -> c < 128).filter(c -> c == '\n').count(),
            "expected UTF-8, found a character in a legacy encoding such as Windows-1252; save the"
                + " file as UTF-8");
      }
      return text;
    }
  }

  /** Every field of the manifest's records that is not {@code @Nullable} must be there. */
  private static void requireFields(Object value, String file) {
    if (value instanceof List<?> list) {
      for (Object item : list) {
        if (item == null) {
          throw new InputException(file, "a list has an empty entry; convert the log again");
        }
        requireFields(item, file);
      }
    } else if (value instanceof Record) {
      for (RecordComponent field : value.getClass().getRecordComponents()) {
        Object content;
        try {
          content = field.getAccessor().invoke(value);
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(e);
        }
        if (content != null) {
          requireFields(content, file);
        } else if (!field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          String key = field.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
          throw new InputException(file, "'" + key + "' is missing; convert the log again");
        }
      }
    }
  }
}
