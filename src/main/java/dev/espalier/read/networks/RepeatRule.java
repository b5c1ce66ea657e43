package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import java.util.Locale;

/** Which copy of a repeated edge stays. */
public enum RepeatRule {
  /** The heaviest, unless a search takes the weights for costs. */
  AUTO,
  HEAVIEST,
  LIGHTEST;

  /** As {@code --repeats} names them; empty text is {@link #AUTO}. */
  public static RepeatRule named(String name) {
    for (RepeatRule repeats : values()) {
      if (name.isEmpty() || repeats.toString().equalsIgnoreCase(name)) {
        return repeats;
      }
    }
    throw new InputException("--repeats " + name + " is not known. Choose heaviest or lightest.");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
