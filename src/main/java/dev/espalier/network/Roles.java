package dev.espalier.network;

import java.util.List;

/** The labels for the parts that proteins have in signalling. */
public final class Roles {
  public static final String RECEPTOR = "receptor";
  public static final String KINASE = "kinase";
  public static final String FACTOR = "tf";
  public static final List<String> ALL = List.of(RECEPTOR, KINASE, FACTOR);

  private Roles() {}
}
