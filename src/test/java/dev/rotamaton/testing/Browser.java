package dev.rotamaton.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import tools.jackson.databind.JsonNode;

/** The page as a planner meets it: found by its words, and worked with real clicks and keys. Every step waits. */
public final class Browser implements AutoCloseable {
    /** One script costs less than a command for each element. Of several controls, it prefers one with just those words. */
    private static final String CLICKABLE = """
            const [control, words] = arguments;
            const scope = document.querySelector('dialog') ? '//dialog' : '//main[not(@inert)]';
            const found = document.evaluate(scope + control, document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
            const all = Array.from({length: found.snapshotLength}, (_, index) => found.snapshotItem(index));
            return all.find(element => element.checkVisibility() && element.innerText.trim() === words) ?? all[0];
            """;

    private final ChromeDriver driver;
    private final Path downloads;
    private final Set<String> origins = new HashSet<>();

    /** It remembers nothing of other tests, and shares nothing with another that is open. */
    public Browser(Path downloads) {
        this.driver = Chromium.borrow(downloads);
        this.downloads = downloads;
    }

    public static ConditionFactory patiently() {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .atMost(Duration.ofSeconds(60))
                .ignoreExceptionsInstanceOf(WebDriverException.class);
    }

    public void open(Client service, String route) {
        visit("http://127.0.0.1:" + service.port() + "/#/" + route);
    }

    public void visit(String address) {
        origins.add("http://" + URI.create(address).getAuthority());
        driver.get(address);
    }

    /** For the pages that are opened from now on. They also count the planner's clicks. */
    public void setToday(LocalDate today) {
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", """
                Date = class extends Date { constructor(...parts) { super(...(parts.length ? parts : ['%sT12:00'])); } };
                addEventListener('mousedown', () => { globalThis.clicks = (globalThis.clicks ?? 0) + 1; }, true);
                """.formatted(today)));
    }

    /** Adds these solver options to the plans that the open page starts from now on. */
    public void searchWith(JsonNode options) {
        run("""
                const [options, send] = [JSON.parse(arguments[0]), globalThis.plainFetch ??= fetch];
                globalThis.fetch = (url, init) => {
                  if (init?.method !== 'POST' || !String(url).endsWith('/jobs')) return send(url, init);
                  const body = JSON.parse(init.body);
                  return send(url, {...init, body: JSON.stringify({...body, solver: {...body.solver, ...options}})});
                };
                """, options.toString());
    }

    /** The clicks and drags since this was last asked. */
    public long clicks() {
        return (Long) run("const counted = globalThis.clicks; globalThis.clicks = 0; return counted");
    }

    public void reload() {
        driver.navigate().refresh();
    }

    /** The other tab stays open. */
    public void inAnotherTab(Runnable steps) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        steps.run();
        driver.switchTo().window(first);
    }

    /** The path in the API of the job on screen. */
    public String job() {
        return Client.JOBS + "/" + driver.getCurrentUrl().replaceAll(".*#/jobs/|\\?.*", "");
    }

    public WebElement find(String selector) {
        return patiently().alias(selector).until(() -> driver.findElement(By.cssSelector(selector)), Objects::nonNull);
    }

    public WebElement field(String pointer) {
        return find("[data-pointer='" + pointer + "']:not(.holder)");
    }

    /** A button, link, label or fold that begins with these words; of an open dialog, if there is one. */
    public void click(String words) {
        String control = "//*[self::button or self::a or self::label or self::summary][not(@hidden)]"
                + "[starts-with(normalize-space(), \"" + words + "\") or @title=\"" + words + "\"]";
        patiently().alias(words).until(() -> {
            WebElement found = (WebElement) run(CLICKABLE, control + "[not(ancestor::*[@inert])]", words);
            if (found != null) {
                found.click();
            }
            return found != null;
        });
    }

    public void type(WebElement field, String text) {
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text.isEmpty() ? Keys.DELETE : text);
    }

    /** A headless browser has no clipboard. */
    public void paste(WebElement field, String text) {
        run("""
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/plain', arguments[1]);
                arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
                """, field, text);
    }

    /** The keys of a date control depend on the browser's language. */
    public void enter(WebElement field, LocalDate date) {
        run(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                field,
                date.toString());
    }

    public void choose(WebElement select, String value) {
        select.findElement(By.cssSelector("option[value='" + value + "']")).click();
    }

    public void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    public void drag(WebElement from, WebElement to) {
        new Actions(driver).dragAndDrop(from, to).perform();
    }

    public void dragBy(WebElement handle, int pixelsRight) {
        new Actions(driver).dragAndDropBy(handle, pixelsRight, 0).perform();
    }

    public void upload(Path file) {
        find("main:not([inert]) input[type=file]")
                .sendKeys(file.toAbsolutePath().toString());
    }

    public void sees(String selector, String text) {
        patiently()
                .untilAsserted(() -> assertThat(texts(selector)).as(selector).anyMatch(shown -> shown.contains(text)));
    }

    public List<String> texts(String selector) {
        return strings(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText ?? e.textContent)", selector);
    }

    public List<String> strings(String script, Object... arguments) {
        return ((List<?>) run(script, arguments)).stream().map(String::valueOf).toList();
    }

    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    public void emulate(String command, Map<String, Object> parameters) {
        driver.executeCdpCommand("Emulation." + command, parameters);
    }

    /** By how many pixels the page scrolls sideways. */
    public long overhang() {
        return (Long) run("return document.documentElement.scrollWidth - document.documentElement.clientWidth");
    }

    /** Chromium may reserve the name with an empty file while it still writes under another. */
    public Path downloaded(String extension) {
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
    public List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/v1/.* status of 4\\d\\d.*"))
                .toList();
    }

    @Override
    public void close() {
        Chromium.giveBack(driver, origins);
    }
}
