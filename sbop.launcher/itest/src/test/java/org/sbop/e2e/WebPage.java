package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The web page as its reader handles it. Each step waits for what it needs. */
record WebPage(ChromeDriver browser) {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final int MOST_TABS = 80;

    static void eventually(ThrowingRunnable check) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .atMost(PATIENCE)
                .ignoreExceptions()
                .untilAsserted(check);
    }

    /** Of all elements that match, as a reader sees it. */
    String text(String selector) {
        Object text = browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText).join(' ')", selector);
        return String.valueOf(text).replaceAll("\\s+", " ");
    }

    void expect(String selector, String... parts) {
        eventually(() -> assertThat(text(selector))
                .as("%s in: %s", selector, text("body"))
                .contains(parts));
    }

    WebElement find(String selector) {
        return find(By.cssSelector(selector));
    }

    private WebElement find(By what) {
        eventually(() -> assertThat(browser.findElements(what))
                .as("%s in: %s", what, text("body"))
                .isNotEmpty());
        return browser.findElement(what);
    }

    /** The last link, button or tab that begins with the text, which makes it a dialog's if one is open. */
    void click(String text) {
        String controls = "//*[self::a or self::button or self::summary or self::label]";
        By control = By.xpath("(" + controls + "[starts-with(normalize-space(), '" + text + "')])[last()]");
        eventually(() -> browser.findElement(control).click());
    }

    /** Sets a field, whatever the browser's way of typing dates. */
    void set(String name, String value) {
        Object taken = browser.executeScript("""
                const [field, value] = arguments;
                field.value = value;
                field.dispatchEvent(new Event('change', {bubbles: true}));
                return field.value;""", find("[name=" + name + "]"), value);
        assertThat(taken).as(name).isEqualTo(value);
    }

    void choose(Path... files) {
        find("[type=file]").sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Drags files in from the desktop. */
    void drop(Path file) {
        Map<String, Object> data =
                Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            browser.executeCdpCommand(
                    "Input.dispatchDragEvent", Map.of("type", type, "x", 600, "y", 200, "data", data));
        }
    }

    void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    void tabTo(String selector) {
        find(selector);
        for (int tabs = 0; tabs < MOST_TABS && !hasFocus(selector); tabs++) {
            press(Keys.TAB);
        }
        assertThat(hasFocus(selector)).as("Tab reaches %s", selector).isTrue();
    }

    boolean hasFocus(String selector) {
        return Boolean.TRUE.equals(
                browser.executeScript("return document.activeElement.matches(arguments[0])", selector));
    }

    /** Scripts' errors and what the security policy refused, since the last call. Refusals by the server are not. */
    List<String> errors() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("/api/") || !message.contains("Failed to load resource"))
                .toList();
    }
}
