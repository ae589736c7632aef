package org.gamessrdm.prelinker;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes linked copies of the project's jars, and lists their classes for the start-up cache. */
public final class Prelinker {
  private static final String CLASS = ".class";
  private static final Pattern OURS = Pattern.compile("gamess-rdm-(?!prelinker).*\\.jar");

  /** What EJML loads only for larger matrices than the samples have. */
  private static final Pattern EJML = Pattern.compile("EjmlParameters|/(misc|mult)/.*_DDRM");

  private Prelinker() {}

  /** Takes the folder to write to, the program's jar, and its class path. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Set<String> files = new TreeSet<>();
    for (String entry :
        (arguments[1] + File.pathSeparator + arguments[2]).split(File.pathSeparator, -1)) {
      String name = new File(entry).getName();
      if (OURS.matcher(name).matches()) {
        Map<String, byte[]> linked = linked(read(Path.of(entry)));
        write(linked, folder.resolve(name));
        files.addAll(linked.keySet());
      } else if (name.startsWith("ejml-")) {
        files.addAll(read(Path.of(entry)).keySet().stream().filter(EJML.asPredicate()).toList());
      }
    }
    List<String> classes =
        files.stream()
            .filter(name -> name.endsWith(CLASS) && !name.endsWith("-info" + CLASS))
            .map(name -> name.substring(0, name.length() - CLASS.length()))
            .toList();
    Files.writeString(folder.resolve("classes.txt"), String.join("\n", classes) + "\n");
  }

  /**
   * The files of a jar, by name, after linking. A class must come with all that are nested in it.
   */
  static Map<String, byte[]> linked(Map<String, byte[]> files) {
    Map<String, ClassNode> classes = new LinkedHashMap<>();
    files.forEach(
        (name, bytes) -> {
          if (name.endsWith(CLASS)) {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, 0);
            classes.put(node.name, node);
          }
        });
    List<ClassNode> all = new ArrayList<>(classes.values());
    for (ClassNode host : classes.values()) {
      ClassNode nest =
          host.nestHostClass == null ? host : requireNonNull(classes.get(host.nestHostClass));
      all.addAll(link(host, nest));
    }
    Map<String, byte[]> linked = new LinkedHashMap<>(files);
    for (ClassNode node : all) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      linked.put(node.name + CLASS, writer.toByteArray());
    }
    return linked;
  }

  /** Returns the new classes. They join the nest, whose private methods hold the lambdas' code. */
  private static List<ClassNode> link(ClassNode host, ClassNode nest) {
    List<ClassNode> lambdas = new ArrayList<>();
    for (MethodNode method : host.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (!(instruction instanceof InvokeDynamicInsnNode site)) {
          continue;
        }
        if (LambdaClass.isFor(site)) {
          String name = host.name + "$$Lambda" + lambdas.size();
          lambdas.add(LambdaClass.of(site, name, host.version, nest.name));
          nest.visitNestMember(name);
          method.instructions.set(
              site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, LambdaClass.FACTORY, site.desc));
        } else if (RecordMethods.isFor(site)) {
          RecordMethods.rewrite(method, site);
        }
      }
    }
    return lambdas;
  }

  private static Map<String, byte[]> read(Path jar) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          files.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return files;
  }

  private static void write(Map<String, byte[]> files, Path jar) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
  }
}
