package dev.poarx.selection;

/** What an automatic choice made of a column. Only poarx implements this interface. */
public interface ColumnChoice {
  /** The column's name. */
  String name();

  /** Its part in the model. */
  Role role();

  /** Why, in a few words. */
  String reason();

  /** The parts that a column can play. */
  enum Role {
    /** It is modelled. */
    SERIES,
    /** The winner reads it, as a covariate or an exposure, so forecasts need its future values. */
    COVARIATE,
    /** It was tried as a covariate, and did not earn its place. */
    UNUSED,
    /** It was not tried. */
    EXCLUDED
  }
}
