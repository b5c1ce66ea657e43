package dev.espalier.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A file open in a tab of headless Chromium. Closing it fails if the page reported an error. */
public final class Browser implements AutoCloseable {
  private final DevTools tools;
  private final String target;
  private final String session;
  private int width;

  private Browser(DevTools tools) {
    this.tools = tools;
    target =
        tools
            .call("", "Target.createTarget", Map.of("url", "about:blank"))
            .get("targetId")
            .asText();
    session =
        tools
            .call("", "Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log")) {
      call(domain + ".enable", Map.of());
    }
    call("Page.setLifecycleEventsEnabled", Map.of("enabled", true));
  }

  public static boolean isInstalled() {
    return DevTools.program().isPresent();
  }

  /** Returns once the page's scripts have run, or skips the calling test without a browser. */
  public static Browser open(Path file) throws IOException {
    assumeTrue(isInstalled(), "Skipped: there is no chromium on the PATH.");
    Browser tab = new Browser(DevTools.shared());
    tab.resize(1400, 900);
    JsonNode started = tab.call("Page.navigate", Map.of("url", file.toUri().toString()));
    assertThat(started.path("errorText").asText()).as("opening %s", file).isEmpty();
    tab.tools.await(
        event ->
            event.at("/params/loaderId").equals(started.get("loaderId"))
                && event.at("/params/name").asText().equals("load"));
    return tab;
  }

  /** The value of a script's last expression, or of its promise. */
  public JsonNode run(String script) {
    JsonNode answer =
        call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    assertThat(answer.at("/exceptionDetails/exception/description").asText()).as(script).isEmpty();
    return answer.at("/result/value");
  }

  /** The text of each element that a CSS selector finds. */
  public List<String> texts(String selector) {
    List<String> texts = new ArrayList<>();
    run("[...document.querySelectorAll(" + quoted(selector) + ")].map(e => e.textContent)")
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  /** The text of the first. */
  public String text(String selector) {
    return run(find(selector) + ".textContent").asText();
  }

  public void click(String selector) {
    run(find(selector) + ".dispatchEvent(new MouseEvent('click', {bubbles: true}))");
  }

  /** Clicks as a user does, which lets the page copy or save. */
  public void press(String selector) {
    call(
        "Runtime.evaluate", Map.of("expression", find(selector) + ".click()", "userGesture", true));
  }

  /** Replaces the text of an input. */
  public void type(String selector, String text) {
    run(find(selector) + ".value = " + quoted(text));
    run(find(selector) + ".dispatchEvent(new Event('input', {bubbles: true}))");
  }

  /** Clicks a button that saves a file, and returns that file, which is put into the folder. */
  public Path download(String selector, Path folder) {
    tools.call(
        "",
        "Browser.setDownloadBehavior",
        Map.of(
            "behavior",
            "allow",
            "downloadPath",
            folder.toAbsolutePath().toString(),
            "eventsEnabled",
            true));
    press(selector);
    JsonNode begun = tools.await(event -> isCalled(event, "Browser.downloadWillBegin"));
    tools.await(
        event ->
            isCalled(event, "Browser.downloadProgress")
                && event.at("/params/state").asText().equals("completed"));
    return folder.resolve(begun.at("/params/suggestedFilename").asText());
  }

  public void resize(int width, int height) {
    this.width = width;
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Saves the whole page as a PNG. */
  public void screenshot(Path png) throws IOException {
    int height = run("document.documentElement.scrollHeight").asInt();
    Map<String, ?> all = Map.of("x", 0, "y", 0, "width", width, "height", height, "scale", 1);
    JsonNode shot =
        call("Page.captureScreenshot", Map.of("clip", all, "captureBeyondViewport", true));
    Files.write(png, Base64.getDecoder().decode(shot.get("data").asText()));
  }

  /** Takes the exceptions, console errors and refused fetches since it was last asked. */
  public List<String> takeErrors() {
    run("0"); // Its answer comes after all earlier events.
    List<String> errors = new ArrayList<>();
    for (JsonNode event : tools.takeEvents(session)) {
      if (isCalled(event, "Runtime.exceptionThrown")
          || event.at("/params/type").asText().equals("error")
          || event.at("/params/entry/level").asText().equals("error")) {
        errors.add(event.get("params").toString());
      }
    }
    return errors;
  }

  @Override
  public void close() {
    List<String> left = takeErrors();
    tools.call("", "Target.closeTarget", Map.of("targetId", target));
    assertThat(left).as("errors in the page").isEmpty();
  }

  private JsonNode call(String method, Map<String, ?> parameters) {
    return tools.call(session, method, parameters);
  }

  private static boolean isCalled(JsonNode event, String method) {
    return event.path("method").asText().equals(method);
  }

  private static String find(String selector) {
    return "document.querySelector(" + quoted(selector) + ")";
  }

  private static String quoted(String text) {
    return DevTools.JSON.valueToTree(text).toString();
  }
}
