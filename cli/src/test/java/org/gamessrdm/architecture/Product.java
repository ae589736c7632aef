package org.gamessrdm.architecture;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gamessrdm.testkit.RealFiles;

/** The classes that are shipped, each with the module whose sources hold it. */
final class Product {
  static final List<String> MODULES =
      List.of("model", "files", "parsers", "analysis", "converters", "reports", "workflow", "cli");

  /** By the path of the source file below {@code src/main/java}, without its ending. */
  private static final Map<String, String> MODULE_OF_SOURCE = sources();

  static final JavaClasses CLASSES = read();

  private Product() {}

  static String moduleOf(JavaClass type) {
    return MODULE_OF_SOURCE.get(source(type.getName().replace('.', '/')));
  }

  private static String source(String classFile) {
    return classFile.substring(classFile.lastIndexOf("org/gamessrdm/")).replaceFirst("[$.].*", "");
  }

  private static Map<String, String> sources() {
    Map<String, String> modules = new HashMap<>();
    for (String module : MODULES) {
      try (Stream<Path> files =
          Files.walk(RealFiles.project().resolve(module + "/src/main/java"))) {
        files
            .map(file -> file.toString().replace(File.separatorChar, '/'))
            .filter(name -> name.endsWith(".java"))
            .forEach(name -> modules.put(source(name), module));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return modules;
  }

  private static JavaClasses read() {
    // The rules need only the names of other people's classes.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(
            location ->
                !location.contains(".class")
                    || MODULE_OF_SOURCE.containsKey(source(location.asURI().toString())))
        .importPackages("org.gamessrdm");
  }
}
