package org.gamessrdm.prelinker;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Every kind of lambda and of a record's field. What it lists must not change with prelinking. */
public class Specimen implements Callable<List<Object>> {
  private final String own = "own";

  private record All(
      boolean z, byte b, char c, short s, int i, long j, float f, double d, String text, int[] a) {}

  private record None() {}

  private interface Greeter {
    String name();

    default Supplier<String> greeting() {
      return () -> "hello " + name();
    }
  }

  private static final class Nested {
    private Nested() {}

    private static long twice(long value) {
      return 2 * value;
    }

    Supplier<Specimen> maker() {
      return Specimen::new;
    }
  }

  private static Supplier<String> constant() {
    return () -> "constant";
  }

  @Override
  public List<Object> call() {
    List<Object> found = new ArrayList<>();
    addLambdas(found, 1L << 40, 0.5, 'x');
    addRecords(found);
    return found;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // A wrong argument must fail as it did before.
  private void addLambdas(List<Object> found, long wide, double half, char letter) {
    Function<Integer, String> captures = n -> own + wide + half + letter + n;
    IntToDoubleFunction widens = Nested::twice;
    ToDoubleFunction<Integer> unboxesAndWidens = Nested::twice;
    ToLongFunction<Character> unboxesALetter = Nested::twice;
    IntFunction<Object> boxes = List::of;
    Function<String, Object> boxesItsResult = String::length;
    ToIntFunction<List<Integer>> unboxesItsResult = list -> list.get(0);
    LongSupplier unboxesAGenericResult = List.of(7L).iterator()::next;
    Predicate<Boolean> passes = Boolean::booleanValue;
    Consumer<Long> dropsItsResult = Nested::twice;
    BiFunction<List<String>, Integer, String> onAnInterface = List::get;
    Supplier<Nested> constructs = Nested::new;
    IntFunction<int[]> makesAnArray = int[]::new;
    Supplier<String> callsUp = super::toString;
    Supplier<String> serialisable = (Supplier<String> & Serializable) () -> "kept";
    Greeter greeter = () -> own;
    dropsItsResult.accept(1L);
    found.addAll(
        List.of(
            captures.apply(3),
            widens.applyAsDouble(4),
            unboxesAndWidens.applyAsDouble(5),
            unboxesALetter.applyAsLong('a'),
            boxes.apply(6),
            boxesItsResult.apply("four"),
            unboxesItsResult.applyAsInt(List.of(8)),
            unboxesAGenericResult.getAsLong(),
            passes.test(true),
            onAnInterface.apply(List.of("a", "b"), 1),
            constructs.get().maker().get().own,
            Arrays.toString(makesAnArray.apply(2)),
            callsUp.get().equals(toString()),
            serialisable.get(),
            greeter.greeting().get(),
            constant() == constant()));
    try {
      found.add(((Function) boxesItsResult).apply(1));
    } catch (ClassCastException expected) {
      found.add("refused");
    }
  }

  private static void addRecords(List<Object> found) {
    List<Object> records = new ArrayList<>(List.of(new None(), new None(), "other"));
    for (int changed = 0; changed <= 12; changed++) {
      records.add(
          new All(
              changed == 1,
              (byte) (changed == 2 ? -1 : 1),
              changed == 3 ? 'a' : 'b',
              (short) (changed == 4 ? -2 : 2),
              changed == 5 ? -3 : 3,
              changed == 6 ? 1L << 35 : 4,
              changed == 7 ? -0f : 0f,
              changed == 8 ? 0.0 : changed == 9 ? -0.0 : Double.NaN,
              changed == 10 ? null : new String("text"),
              null));
    }
    for (Object one : records) {
      found.add(one.hashCode());
      found.add(one.toString());
      found.add(one.equals(null));
      records.forEach(other -> found.add(one.equals(other)));
    }
    found.add(ofArray(new int[1]).equals(ofArray(new int[1])));
  }

  private static All ofArray(int[] array) {
    return new All(false, (byte) 0, 'a', (short) 0, 0, 0, 0, 0, "", array);
  }
}
