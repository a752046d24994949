package dev.poarx.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poarx.error.InvalidInputException;
import dev.poarx.io.internal.model.ModelReader;
import dev.poarx.io.internal.model.ModelWriter;
import dev.poarx.io.internal.save.AtomicFile;
import dev.poarx.io.internal.save.FileFaults;
import dev.poarx.model.Model;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Saves and loads models as JSON. A loaded model gives bit for bit the results of the saved one,
 * and needs none of the training data. Every release opens the files of all earlier ones. A file
 * names its families, but never causes code to be loaded.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * Writes a model in one step: whatever happens, the file holds the old content or the new. An
   * existing file keeps its permissions, and a symbolic link is followed.
   *
   * @throws InvalidInputException if the file cannot be written, or the model is too large for one
   */
  public static void save(Model model, Path file) {
    byte[] content = ModelWriter.indented(model);
    // A file that would not load again must not replace one that does.
    ModelReader.read(new ByteArrayInputStream(content), "The model to save in " + file);
    AtomicFile.write(file, content);
  }

  /**
   * Reads a model.
   *
   * @throws InvalidInputException if the file is absent, damaged, too large or of a newer format
   */
  public static Model load(Path file) {
    try (InputStream input = Files.newInputStream(file)) {
      return ModelReader.read(input, "The model file " + file);
    } catch (IOException e) {
      throw new InvalidInputException(
          "The model file " + file + " cannot be read: " + FileFaults.reason(e) + ".", e);
    }
  }

  /** Returns what {@link #save} writes, but on one line and without a line ending. */
  public static String toJson(Model model) {
    return new String(ModelWriter.oneLine(model), UTF_8);
  }

  /**
   * Reads a model from the text of a model file, or from what {@link #toJson} returns.
   *
   * @throws InvalidInputException if the text is damaged, too large or of a newer format
   */
  public static Model fromJson(String json) {
    return ModelReader.read(new ByteArrayInputStream(json.getBytes(UTF_8)), "The model's JSON");
  }
}
