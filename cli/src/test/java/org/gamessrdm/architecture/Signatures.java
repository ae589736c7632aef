package org.gamessrdm.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a program can use of the public packages, one fact a line. */
final class Signatures {
  static final List<String> PUBLIC_PACKAGES = List.of("org.gamessrdm.api", "org.gamessrdm.algebra");

  private Signatures() {}

  /** Prints the listing of the release whose jars are on the class path. */
  public static void main(String[] args) {
    of(new ClassFileImporter().importPackages(PUBLIC_PACKAGES)).forEach(System.out::println);
  }

  static SortedSet<String> of(JavaClasses classes) {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass type : classes) {
      if (PUBLIC_PACKAGES.contains(type.getPackageName()) && isVisible(type.reflect())) {
        describe(type.reflect(), lines);
      }
    }
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static void describe(Class<?> type, SortedSet<String> lines) {
    String name = type.getName() + ": ";
    lines.add(name + (type.isInterface() ? "interface" : "class"));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      lines.add(name + "extensible");
    }
    for (Class<?> above = type;
        above != Object.class && above != null;
        above = above.getSuperclass()) {
      if (above != type) {
        lines.add(name + "extends " + above.getName());
      }
      for (Type implemented : above.getGenericInterfaces()) {
        lines.add(name + "implements " + implemented.getTypeName());
      }
    }
    for (Field field : type.getFields()) {
      lines.add(
          name
              + kind(field.getModifiers())
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
    for (Executable constructor : type.getConstructors()) {
      lines.add(name + "new" + parameters(constructor));
    }
    // Inherited methods count as the type's own, so a method may move to a superclass.
    for (Method method : type.getMethods()) {
      if (!method.isSynthetic()
          && method.getDeclaringClass().getName().startsWith("org.gamessrdm.")) {
        lines.add(
            name
                + kind(method.getModifiers())
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + parameters(method));
      }
    }
  }

  private static String kind(int modifiers) {
    return Modifier.isStatic(modifiers)
        ? "static "
        : Modifier.isAbstract(modifiers) ? "abstract " : "";
  }

  private static String parameters(Executable member) {
    String thrown = names(member.getGenericExceptionTypes());
    return "("
        + names(member.getGenericParameterTypes())
        + (member.isVarArgs() ? " varargs)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
