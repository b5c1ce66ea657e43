package dev.espalier.read.markup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.espalier.base.InputException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the values of a user's JSON file, which begins on the outermost one. Every failure
 * is an {@link InputException} with file and line.
 */
public final class JsonFile {
  /** What stands for a value that is an array or an object. */
  public static final String LIST = "[...]";

  public static final String OBJECT = "{...}";

  /** Python and Cytoscape write a bare NaN. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private final String file;
  private final DecodedText text;
  private final JsonParser json;

  public JsonFile(String file, InputStream bytes) {
    this.file = file;
    text = new DecodedText(file, bytes);
    try {
      json = JSON.createParser(text);
    } catch (IOException e) {
      throw MarkupErrors.at(file, 1, "the JSON cannot be read." + MarkupErrors.EXPORT_AGAIN);
    }
    if (next() == null) {
      throw new InputException(file + " is empty." + MarkupErrors.EXPORT_AGAIN);
    }
  }

  public boolean isArray() {
    return json.currentToken() == JsonToken.START_ARRAY;
  }

  /** Checks that the current value is an array, whose items {@link #nextItem} then visits. */
  public void expectArray(String what) {
    if (!isArray()) {
      throw damaged(what + " should be a list in [ ].");
    }
  }

  /** Checks that the current value is an object, whose fields {@link #nextField} then visits. */
  public void expectObject(String what) {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw damaged(what + " should be an object in { }.");
    }
  }

  boolean isNull() {
    return json.currentToken() == JsonToken.VALUE_NULL;
  }

  public boolean nextItem() {
    return next() != JsonToken.END_ARRAY;
  }

  /** Moves to the value of the next field and returns its name, or null at the object's end. */
  public @Nullable String nextField() {
    if (next() != JsonToken.FIELD_NAME) {
      return null;
    }
    String name = tokenText();
    next();
    return name;
  }

  /** Finishes the current value and returns it as text: empty for null, a mark for a structure. */
  public String value() {
    if (json.currentToken().isStructStart()) {
      String mark = isArray() ? LIST : OBJECT;
      skip();
      return mark;
    }
    return isNull() ? "" : tokenText();
  }

  /** Finishes the current value, unread. */
  public void skip() {
    if (json.currentToken().isStructStart()) {
      for (int outside = depth() - 1; depth() > outside; ) {
        next();
      }
    }
  }

  public void expectEnd() {
    if (next() != null) {
      throw error("more text follows the network. Keep one network to a file.");
    }
  }

  public int line() {
    return json.currentLocation().getLineNr();
  }

  public InputException error(String problem) {
    return MarkupErrors.at(file, line(), problem);
  }

  /** An error that only a new copy of the file can mend. */
  public InputException damaged(String problem) {
    return error(problem + MarkupErrors.EXPORT_AGAIN);
  }

  InputException pastLimit(int limit, String what) {
    return MarkupErrors.pastLimit(file, line(), limit, what);
  }

  private int depth() {
    return json.getParsingContext().getNestingDepth();
  }

  private @Nullable JsonToken next() {
    try {
      text.pieceDone();
      JsonToken token = json.nextToken();
      if (depth() > MarkupErrors.MAX_DEPTH) {
        throw MarkupErrors.tooDeep(file, line());
      }
      return token;
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private String tokenText() {
    try {
      return json.getText();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private InputException malformed(IOException cause) {
    String problem =
        cause instanceof StreamConstraintsException
            ? "a number or a field's name is far too long."
            : "the JSON is cut off or invalid at column "
                + json.currentLocation().getColumnNr()
                + ".";
    return damaged(problem);
  }
}
