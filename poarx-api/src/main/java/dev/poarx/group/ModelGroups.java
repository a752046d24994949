package dev.poarx.group;

import dev.poarx.group.internal.Keys;
import dev.poarx.model.Model;
import java.util.List;
import java.util.Map;

/** One model for each store, district or other key. Safe to use from several threads. */
public interface ModelGroups {
  /** Returns the keys, in an order that is the same on every run. */
  List<String> keys();

  /**
   * Returns a group's model, which may be read only now.
   *
   * @throws dev.poarx.error.InvalidInputException if the key is unknown or this model is damaged;
   *     other groups are not affected
   */
  Model model(String key);

  /** Returns the given models. */
  static ModelGroups of(Map<String, Model> models) {
    Map<String, Model> copy = Map.copyOf(models);
    List<String> keys = Keys.sorted(copy.keySet());
    return new ModelGroups() {
      @Override
      public List<String> keys() {
        return keys;
      }

      @Override
      public Model model(String key) {
        return Keys.require(copy, key);
      }
    };
  }
}
