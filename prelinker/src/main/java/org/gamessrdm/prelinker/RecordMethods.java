package org.gamessrdm.prelinker;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The {@code equals} and {@code hashCode} that {@link java.lang.runtime.ObjectMethods} would make.
 */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private RecordMethods() {}

  static boolean isFor(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && (site.name.equals("equals") || site.name.equals("hashCode"));
  }

  /** Replaces the code of the method, which does nothing but call this site. */
  static void rewrite(MethodNode method, InvokeDynamicInsnNode site) {
    Type record = (Type) site.bsmArgs[0];
    List<Handle> fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    method.instructions.clear();
    method.localVariables = null;
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    if (site.name.equals("equals")) {
      addEquals(code, record, fields);
    } else {
      addHashCode(code, record, fields);
    }
  }

  private static void addEquals(GeneratorAdapter code, Type record, List<Handle> fields) {
    Label differ = code.newLabel();
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, differ);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      load(code, record, field);
      code.loadArg(0);
      code.checkCast(record);
      load(code, record, field);
      if (isInt(type)) {
        code.ifICmp(GeneratorAdapter.NE, differ);
      } else {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, differ);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(differ);
    code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.push(false);
    code.returnValue();
  }

  private static void addHashCode(GeneratorAdapter code, Type record, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      load(code, record, field);
      if (!isInt(Type.getType(field.getDesc()))) {
        code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      }
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** A primitive is compared and hashed as its box is. For an int that is the number itself. */
  private static void load(GeneratorAdapter code, Type record, Handle field) {
    Type type = Type.getType(field.getDesc());
    code.getField(record, field.getName(), type);
    if (!isInt(type)) {
      code.valueOf(type);
    }
  }

  private static boolean isInt(Type type) {
    return type.getSort() == Type.INT;
  }
}
