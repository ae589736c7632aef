package org.gamessrdm.prelinker;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for one lambda. */
final class LambdaClass {
  /** The static method that takes the captured values, and gives the lambda. */
  static final String FACTORY = "of$";

  private static final Type OBJECT = Type.getType(Object.class);
  private static final List<Type> PRIMITIVES =
      List.of(
          Type.BOOLEAN_TYPE,
          Type.CHAR_TYPE,
          Type.BYTE_TYPE,
          Type.SHORT_TYPE,
          Type.INT_TYPE,
          Type.LONG_TYPE,
          Type.FLOAT_TYPE,
          Type.DOUBLE_TYPE);
  private static final List<String> BOXES =
      List.of("Boolean", "Character", "Byte", "Short", "Integer", "Long", "Float", "Double");

  private final ClassNode node = new ClassNode();
  private final InvokeDynamicInsnNode site;
  private final Type self;
  private final Type[] captured;

  private LambdaClass(InvokeDynamicInsnNode site, String name) {
    this.site = site;
    self = Type.getObjectType(name);
    captured = Type.getArgumentTypes(site.desc);
  }

  /** Lambdas that are serialisable or need bridges have another factory, and are left to Java. */
  static boolean isFor(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  static ClassNode of(InvokeDynamicInsnNode site, String name, int version, String nest) {
    LambdaClass lambda = new LambdaClass(site, name);
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
    lambda.node.visit(version, access, name, null, OBJECT.getInternalName(), interfaces);
    lambda.node.visitNestHost(nest);
    lambda.addConstructor();
    lambda.addFactory();
    lambda.addCall();
    return lambda.node;
  }

  private GeneratorAdapter method(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, node);
  }

  private Method constructor() {
    return new Method("<init>", Type.VOID_TYPE, captured);
  }

  private void addConstructor() {
    GeneratorAdapter code = method(ACC_PRIVATE, constructor());
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    for (int n = 0; n < captured.length; n++) {
      node.visitField(
          ACC_PRIVATE | ACC_FINAL, "value" + n, captured[n].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(n);
      code.putField(self, "value" + n, captured[n]);
    }
    code.returnValue();
  }

  /** A lambda that captures nothing is made only once. */
  private void addFactory() {
    GeneratorAdapter factory = method(ACC_STATIC, new Method(FACTORY, site.desc));
    GeneratorAdapter maker =
        captured.length > 0 ? factory : method(ACC_STATIC, new Method("<clinit>", "()V"));
    maker.newInstance(self);
    maker.dup();
    maker.loadArgs();
    maker.invokeConstructor(self, constructor());
    if (captured.length == 0) {
      node.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONE", self.getDescriptor(), null, null);
      maker.putStatic(self, "ONE", self);
      maker.returnValue();
      factory.getStatic(self, "ONE", self);
    }
    factory.returnValue();
  }

  private void addCall() {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type generic = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    int opcode = opcode(target);
    boolean constructs = opcode == Opcodes.INVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    GeneratorAdapter code = method(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (opcode != Opcodes.INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int n = 0; n < captured.length; n++) {
      code.loadThis();
      code.getField(self, "value" + n, captured[n]);
    }
    for (int n = 0; n < erased.getArgumentCount(); n++) {
      code.loadArg(n);
      Type argument = generic.getArgumentTypes()[n];
      convert(code, erased.getArgumentTypes()[n], argument);
      convert(code, argument, parameters.get(captured.length + n));
    }
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(
          code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
    }
    code.returnValue();
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> throw new IllegalArgumentException("cannot link a lambda to " + target);
    };
  }

  /** Casts, widens, boxes or unboxes the value on the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    int box = BOXES.indexOf(from.getInternalName().replace("java/lang/", ""));
    if (PRIMITIVES.contains(from) && PRIMITIVES.contains(to)) {
      code.cast(from, to);
    } else if (PRIMITIVES.contains(from)) {
      code.valueOf(from);
    } else if (!PRIMITIVES.contains(to)) {
      code.checkCast(to);
    } else if (box >= 0) {
      code.unbox(PRIMITIVES.get(box));
      code.cast(PRIMITIVES.get(box), to);
    } else {
      code.unbox(to);
    }
  }
}
