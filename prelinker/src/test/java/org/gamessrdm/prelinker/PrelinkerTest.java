package org.gamessrdm.prelinker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class PrelinkerTest {
  private static Map<String, byte[]> specimen() throws IOException, URISyntaxException {
    Path folder = Path.of(Specimen.class.getResource("Specimen.class").toURI()).getParent();
    Map<String, byte[]> files = new TreeMap<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "Specimen*.class")) {
      for (Path file : found) {
        files.put("org/gamessrdm/prelinker/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
    return files;
  }

  @Test
  void linkedCodeDoesWhatJavasOwnLinkingDoes() throws Exception {
    Map<String, byte[]> linked = Prelinker.linked(specimen());
    ClassLoader loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] bytes = linked.get(name.replace('.', '/') + ".class");
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    Object specimen = loader.loadClass(Specimen.class.getName()).getConstructor().newInstance();
    assertThat(((Callable<?>) specimen).call()).isEqualTo(new Specimen().call());
  }

  @Test
  void onlyWhatIsRareIsLeftToJava() throws Exception {
    List<String> left = new ArrayList<>();
    for (byte[] bytes : Prelinker.linked(specimen()).values()) {
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, 0);
      node.methods.stream()
          .flatMap(method -> Arrays.stream(method.instructions.toArray()))
          .filter(InvokeDynamicInsnNode.class::isInstance)
          .map(InvokeDynamicInsnNode.class::cast)
          .forEach(site -> left.add(site.bsm.getName() + " " + site.name));
    }
    assertThat(left).containsOnly("altMetafactory get", "bootstrap toString");
  }
}
