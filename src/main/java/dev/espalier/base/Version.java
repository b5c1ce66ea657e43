package dev.espalier.base;

import java.util.Objects;

/** The release of Espalier that is running. */
public final class Version {
  private Version() {}

  /** From the jar's manifest, which classes outside a jar lack. */
  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
