package org.gamessrdm.model;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a user lays out one table across jobs, in the words of the options of {@code table}.
 *
 * @param columns by name; empty for the paper's columns, and all of the summary's in the CSV file
 * @param labels a CSV file that names and orders the rows
 * @param units of relative energies, such as {@code ev}; empty for no relative energies
 * @param reference the row that relative energies count from; null for the lowest
 * @param perJob whether they count from each job's lowest energy
 * @param along such as {@code distance:1,2}; null unless the table is of a scan
 * @param bond such as {@code 1,2}; null unless the table is to follow one pair of atoms
 * @param caption in place of the caption's first sentence; may be empty
 */
public record TableRequest(
    Numbers blocks,
    StateFilter states,
    List<String> columns,
    @Nullable Path labels,
    List<String> units,
    @Nullable String reference,
    boolean perJob,
    @Nullable String along,
    @Nullable String bond,
    String caption) {}
