package dev.poarx.forecast.internal.selection.columns;

import dev.poarx.selection.ColumnChoice;
import dev.poarx.selection.ColumnChoice.Role;

/** What became of a column. */
public record Choice(String name, Role role, String reason) implements ColumnChoice {}
