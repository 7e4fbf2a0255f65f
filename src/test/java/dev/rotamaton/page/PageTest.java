package dev.rotamaton.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.format.json.tree.JsonInput;
import dev.rotamaton.testing.Browser;
import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Gives each test a browser that remembers nothing, and fails it if a script went wrong. */
abstract class PageTest {
    static final String VALID = "Keeps every rule that must hold";
    static final String SCHEDULES = "/api/v1/schedules/";

    final TestService service = TestService.shared();
    Browser browser;

    @TempDir
    Path folder;

    @BeforeEach
    void startBrowser() throws IOException {
        browser = new Browser(Files.createDirectory(folder.resolve("downloads")));
    }

    @AfterEach
    void closeBrowser() {
        if (browser != null) {
            try (Browser closing = browser) {
                assertThat(closing.errors()).isEmpty();
            }
        }
    }

    /** Solves a request through the API and shows its job. */
    String show(String request) {
        String job = service.submit(request);
        service.awaitEnd(job);
        browser.open(service, job.substring("/api/v1/".length()));
        browser.find(".grid .cell");
        return job;
    }

    /** Clicks what starts a job, and waits for that job's end. */
    String solveWith(String words) {
        String before = browser.job();
        browser.click(words);
        String job = Browser.patiently().until(browser::job, shown -> !shown.equals(before));
        browser.find("a[href*='" + job.substring(job.lastIndexOf('/') + 1) + "']");
        service.awaitEnd(job);
        browser.find("main:not([inert]):has(.status):has(.cell-bar) .grid .cell");
        return job;
    }

    /** Solver options that end a search soon after it has a valid roster. */
    static ObjectNode briefly() {
        return (ObjectNode) Examples.json("{'noImprovementSeconds': 0.1}");
    }

    /** The problem of the schedule on screen, once all is saved. */
    ObjectNode savedProblem(String id) {
        browser.sees(".save-state", "All saved");
        return service.get(SCHEDULES + id).json().withObject("/problem");
    }

    /** Opens what there is beside a line of the staff table. */
    void unfoldPerson(int row) {
        browser.find(".item[data-pointer='/problem/employees/" + row + "'] summary")
                .click();
    }

    JsonNode result(String job) {
        return service.get(job + "/result").expect(200).json();
    }

    /** The request as the JSON view, which must be open, shows it. */
    JsonNode shownJson() {
        return JsonInput.parse(
                browser.find(".json textarea").getDomProperty("value").getBytes(StandardCharsets.UTF_8));
    }
}
