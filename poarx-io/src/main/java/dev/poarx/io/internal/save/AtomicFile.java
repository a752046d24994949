package dev.poarx.io.internal.save;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.poarx.error.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that it holds the old content or the new and never a part. */
public final class AtomicFile {
  private static final int MAX_LINKS = 40;

  private AtomicFile() {}

  /** Writes the new content to a stream, which it leaves open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream output) throws IOException;
  }

  /** Refuses a file that plainly cannot be written, so that long work need not be done first. */
  public static void check(Path file) {
    try {
      target(file);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Whether writing to the one path would write to the other, though neither need exist yet. */
  public static boolean isSameTarget(Path file, Path other) {
    try {
      Path first = target(file);
      Path second = target(other);
      // Some file systems ignore letter case.
      return String.valueOf(first.getFileName())
              .equalsIgnoreCase(String.valueOf(second.getFileName()))
          && Files.isSameFile(first.resolveSibling("."), second.resolveSibling("."));
    } catch (IOException unwritable) {
      return false;
    }
  }

  /** Replaces or creates the file. */
  public static void write(Path file, byte[] content) {
    write(file, output -> output.write(content));
  }

  /** Replaces or creates the file. It keeps its permissions, and a symbolic link is followed. */
  public static void write(Path file, Content content) {
    try {
      Path target = target(file);
      // Files.createTempFile would ignore the umask, and hide a new file from the user's group.
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path temporary = target.resolveSibling(".poarx-" + unique + ".tmp");
      try {
        try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
          copyPermissions(target, temporary);
          content.writeTo(Channels.newOutputStream(channel));
          channel.force(true);
        }
        Files.move(temporary, target, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Follows links by hand, because toRealPath fails on one whose target does not exist yet. */
  private static Path target(Path file) throws IOException {
    // A move would replace a device or a pipe instead of writing to it.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      String reason = Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file";
      throw new FileSystemException(file.toString(), null, reason);
    }
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(folder.toString());
    }
    if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
      throw new AccessDeniedException(file.toString());
    }
    return target;
  }

  /** Gives a file the permissions of another, if that exists. */
  public static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      Files.setPosixFilePermissions(to, view.readAttributes().permissions());
    }
  }

  private static InvalidInputException unwritable(Path file, IOException fault) {
    return new InvalidInputException(
        file + " cannot be written: " + FileFaults.reason(fault) + ". Nothing was changed.", fault);
  }
}
