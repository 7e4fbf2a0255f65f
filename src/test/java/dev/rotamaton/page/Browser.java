package dev.rotamaton.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Client;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** The page as a planner meets it: found by its words, and worked with real clicks and keys. Every step waits. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;
    private final Path downloads;

    Browser(Path downloads) {
        this.driver = Chromium.start(downloads);
        this.downloads = downloads;
    }

    static ConditionFactory patiently() {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .atMost(Duration.ofSeconds(60))
                .ignoreExceptionsInstanceOf(WebDriverException.class);
    }

    void open(Client service, String route) {
        driver.get("http://127.0.0.1:" + service.port() + "/#/" + route);
    }

    void reload() {
        driver.navigate().refresh();
    }

    /** The path in the API of the job on screen. */
    String job() {
        return Client.JOBS + "/" + driver.getCurrentUrl().replaceAll(".*#/jobs/|\\?.*", "");
    }

    WebElement find(String selector) {
        return patiently().alias(selector).until(() -> driver.findElement(By.cssSelector(selector)), Objects::nonNull);
    }

    WebElement field(String pointer) {
        return find("[data-pointer='" + pointer + "']:not(.holder)");
    }

    /** A button, link, label or fold that begins with these words; of an open dialog, if there is one. */
    void click(String words) {
        String control = "//*[self::button or self::a or self::label or self::summary][not(@hidden)]"
                + "[starts-with(normalize-space(), \"" + words + "\") or @aria-label=\"" + words + "\"]";
        retry(words, () -> {
            String scope = driver.findElements(By.tagName("dialog")).isEmpty() ? "//main[not(@inert)]" : "//dialog";
            List<WebElement> found = driver.findElements(By.xpath(scope + control));
            found.stream()
                    .min(Comparator.comparing(element -> !element.getText().equals(words)))
                    .ifPresent(WebElement::click);
            return !found.isEmpty();
        });
    }

    private static void retry(String what, Callable<Boolean> step) {
        patiently().alias(what).until(step);
    }

    void type(WebElement field, String text) {
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text.isEmpty() ? Keys.DELETE : text);
    }

    void choose(WebElement select, String value) {
        select.findElement(By.cssSelector("option[value='" + value + "']")).click();
    }

    void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    void drag(WebElement from, WebElement to) {
        new Actions(driver).dragAndDrop(from, to).perform();
    }

    void upload(Path file) {
        find("main:not([inert]) input[type=file]")
                .sendKeys(file.toAbsolutePath().toString());
    }

    void sees(String selector, String text) {
        patiently()
                .untilAsserted(() -> assertThat(texts(selector)).as(selector).anyMatch(shown -> shown.contains(text)));
    }

    List<String> texts(String selector) {
        return strings(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText ?? e.textContent)", selector);
    }

    List<String> strings(String script, Object... arguments) {
        return ((List<?>) run(script, arguments)).stream().map(String::valueOf).toList();
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    void emulate(String command, Map<String, Object> parameters) {
        driver.executeCdpCommand("Emulation." + command, parameters);
    }

    /** Chromium may reserve the name with an empty file while it still writes under another. */
    Path downloaded(String extension) {
        Callable<List<Path>> finished = () -> {
            try (Stream<Path> files = Files.list(downloads)) {
                return files.filter(file -> file.toString().endsWith(extension)
                                && file.toFile().length() > 0)
                        .toList();
            }
        };
        return patiently().until(finished, files -> files.size() == 1).get(0);
    }

    /** Script errors, and whatever the content security policy refused. The API's refusals are part of the journeys. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/v1/.* status of 4\\d\\d.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
