package dev.espalier;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Checks what callers give, and shows their mistakes under the API's own exception. */
final class Arguments {
  private Arguments() {}

  static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new BadInputException(e);
    }
  }

  static Location locate(String uri) {
    return checked(() -> Location.of(uri));
  }

  /** The remedy follows the word "Give". */
  static <T> T required(Optional<T> value, String flag, String remedy) {
    return value.orElseThrow(() -> missing(flag, remedy));
  }

  static <T> List<T> required(List<T> values, String flag, String remedy) {
    if (values.isEmpty()) {
      throw missing(flag, remedy);
    }
    return List.copyOf(values);
  }

  static <E extends Enum<E>> E choice(Class<E> type, String flag, String name) {
    List<String> names = new ArrayList<>();
    for (E choice : type.getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(name)) {
        return choice;
      }
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw new BadInputException(
        new InputException(
            flag + " " + name + " is not known. Choose from " + Words.choices(names) + "."));
  }

  private static InputException missing(String flag, String remedy) {
    return new InputException(flag + " is missing. Give " + remedy + ".");
  }
}
