package dev.poarx.group;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A result for each group, not yet computed: each call of a method that gives results does the work
 * anew. They come in the order of their keys, in which "store 9" precedes "store 10". Only poarx
 * implements this interface.
 *
 * @param <T> what a group that succeeds gives
 */
public interface GroupResults<T> {
  /** Returns the keys, in order. */
  List<String> keys();

  /**
   * Computes the results and passes each to the action, on the calling thread. Only a few for each
   * thread are held at a time. An exception from the action ends the run.
   */
  void forEach(Consumer<? super GroupResult<T>> action);

  /** Computes the results and keeps them all. */
  default List<GroupResult<T>> toList() {
    List<GroupResult<T>> results = new ArrayList<>();
    forEach(results::add);
    return List.copyOf(results);
  }
}
