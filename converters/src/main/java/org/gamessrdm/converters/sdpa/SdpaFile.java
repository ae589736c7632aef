package org.gamessrdm.converters.sdpa;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.SemidefiniteProgram;

/** Writes a semidefinite program in the sparse format of SDPA, which CSDP and DSDP read too. */
public final class SdpaFile {
  private SdpaFile() {}

  /** Writes the program for the least energy under these conditions. */
  public static void write(SemidefiniteProgram program, ConditionSet conditions, Writer out)
      throws IOException {
    double[] costs = program.costs();
    int[] orders = program.orders();
    out.write("* The least energy over 2-RDMs under the conditions " + conditions);
    out.write(", from gamess-rdm.\n");
    out.write("* Minimise c.x such that F1 x1 + F2 x2 + ... - F0 is positive semidefinite.\n");
    out.write(
        "* total energy in hartree = objective value + " + Cells.number(program.constant()) + "\n");
    out.write(costs.length + "\n" + orders.length + "\n");
    writeLine(Arrays.stream(orders).mapToObj(Integer::toString), out);
    writeLine(Arrays.stream(costs).mapToObj(Cells::number), out);
    program.forEach(
        (matrix, block, row, column, value) ->
            writeLine(Stream.of(matrix, block + 1, row + 1, column + 1, Cells.number(value)), out));
  }

  private static void writeLine(Stream<?> words, Writer out) throws IOException {
    out.write(words.map(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
  }
}
