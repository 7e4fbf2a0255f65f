package dev.rotamaton.testing;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Lends out the installed Chromium, headless. A start costs more than most tests, so each one lasts as long as the JVM.
 * Selenium is given both programs, so it downloads nothing.
 */
final class Chromium {
    /** Held, since a logger forgets its level when it is collected. Selenium warns of DevTools, which are not used. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final Deque<ChromeDriver> IDLE = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> IDLE.forEach(ChromeDriver::quit)));
    }

    private Chromium() {}

    /** Skips the calling test if a program is missing, unless ROTAMATON_TEST_REQUIRE_CHROMIUM is true. */
    static ChromeDriver borrow(Path downloads) {
        ChromeDriver driver = Objects.requireNonNullElseGet(IDLE.poll(), Chromium::start);
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        // Otherwise a test's first click may count as a return to the window, on which a schedule is fetched again.
        driver.executeCdpCommand("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
        return driver;
    }

    /** History, session storage, emulation and injected scripts end with their tabs. The rest belongs to the origins. */
    static void giveBack(ChromeDriver driver, Set<String> origins) {
        try {
            Set<String> used = driver.getWindowHandles();
            String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
            used.forEach(tab -> driver.executeCdpCommand("Target.closeTarget", Map.of("targetId", tab)));
            driver.switchTo().window(fresh);
            origins.forEach(origin -> driver.executeCdpCommand(
                    "Storage.clearDataForOrigin",
                    Map.of("origin", origin, "storageTypes", "cookies,local_storage,indexeddb")));
            driver.manage().logs().get("browser");
            IDLE.push(driver);
        } catch (WebDriverException failure) {
            driver.quit();
            throw failure;
        }
    }

    private static ChromeDriver start() {
        File browser = program("ROTAMATON_TEST_CHROMIUM", "chromium", "chromium-browser", "google-chrome");
        File driver = program("ROTAMATON_TEST_CHROMEDRIVER", "chromedriver");
        SELENIUM.setLevel(Level.SEVERE);
        var options = new ChromeOptions();
        options.setBinary(browser);
        options.addArguments(
                "--headless",
                "--accept-lang=en-US",
                "--window-size=1360,1100",
                "--disable-gpu",
                // Fewer processes, since there may be a single processor for them all.
                "--in-process-gpu",
                "--enable-features=NetworkServiceInProcess2",
                "--disable-features=SpareRendererForSitePerProcess,BackForwardCache",
                "--disable-extensions",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            // Chromium refuses to start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }

    private static File program(String setting, String... names) {
        String given = System.getenv().getOrDefault(setting, "");
        if (!given.isBlank()) {
            return new File(given);
        }
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseGet(() ->
                        skip("The browser tests need " + names[0] + " on the PATH, or named in " + setting + "."));
    }

    private static File skip(String message) {
        if (Boolean.parseBoolean(System.getenv("ROTAMATON_TEST_REQUIRE_CHROMIUM"))) {
            throw new IllegalStateException(message);
        }
        System.err.println("Skipped. " + message);
        return Assumptions.abort(message);
    }
}
