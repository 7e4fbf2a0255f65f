package dev.rotamaton.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotamaton.testing.Examples;
import dev.rotamaton.testing.TestService;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class KeyAndAutomataTest extends PageTest {
    private static final String KEY = "the-key-of-the-north-ward";

    @Test
    void aKeyIsAskedForOnceAndServesAnAutomatonsWholeJourney() {
        try (TestService keyed = TestService.start(folder.resolve("data"), "--rotamaton.api-keys=north:" + KEY)) {
            browser.open(keyed, "automata");
            browser.sees("dialog", "needs an API key");
            browser.press("wrong", Keys.ENTER);
            browser.sees("dialog", "does not know this key");
            browser.type(browser.find("dialog input"), KEY + Keys.ENTER);

            browser.sees("h1", "Automata");
            browser.click("figure-1");
            browser.click("Store");
            browser.type(browser.find("input[aria-label=Word]"), "xedexx");
            browser.sees(".panel", "Nearest repair: 1 change");
            browser.reload();

            browser.sees(".mended", "was d");
            assertThat(browser.texts(".segment > div"))
                    .map(text -> text.replaceAll("\\s", ""))
                    .containsExactly("xe", "exx");
            assertThat(browser.texts(".automaton .state")).containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6");
            assertThat(browser.texts(".automaton .accepting")).containsExactlyInAnyOrder("5", "6");
            assertThat(browser.texts(".automaton .on"))
                    .hasSize(Examples.file("automata/figure-1")
                            .get("transitions")
                            .size());
            assertThat(browser.run("return localStorage.length")).isEqualTo(0L);
            keyed.get("/api/v1/automata/figure-1").expect(401);
        }
    }
}
