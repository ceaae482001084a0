package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.lmaxsolver.io.GanttSamples.HOSTILE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Drives the HTML page in headless Chromium. With -Dbrowser.required, a missing browser fails instead of skipping. */
class GanttBrowserTest {
    /** Held here so that its level lasts: Selenium warns about a debugging protocol that this test does not use. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver browser;

    @TempDir
    Path folder;

    private final GanttChart workshop =
            GanttChart.of(GanttSamples.workshop()).withColumn("Customer", List.of("Acme", "Birch", "Acme"));

    @BeforeAll
    static void startBrowser() {
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            String message = "The chart's browser test needs chromium and chromedriver on the PATH";
            assertThat(System.getProperty("browser.required")).as(message).isNull();
            System.err.println(message + ", and is skipped.");
            abort(message);
        }
        SELENIUM_LOG.setLevel(Level.SEVERE);
        var options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--window-size=1280,900")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    @AfterEach
    void thePageReportedNoErrorAndLoadedNothing() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .noneMatch(entry -> entry.getLevel().equals(Level.SEVERE));
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void hoverShowsTheDetails() throws IOException {
        open(workshop);
        assertThat(find("#details").isDisplayed()).isFalse();

        new Actions(browser).moveToElement(find("#job-1")).perform();
        assertThat(find("#details").getText())
                .containsSubsequence("Shelf", "Saw", "40", "100", "90", "+10", "Late", "Birch");

        new Actions(browser).moveToElement(find("h1")).perform();
        assertThat(find("#details").isDisplayed()).isFalse();
    }

    @Test
    void searchNarrowsTheChartAndTheTable() throws IOException {
        open(workshop);
        assertThat(listedJobs()).containsExactly("Shelf", "Frame", "Door");

        find("#search").sendKeys("ACME");
        assertThat(listedJobs()).containsExactly("Frame", "Door");
        assertThat(browser.findElements(By.className("match")))
                .extracting(WebElement::getText)
                .containsExactly("Frame", "Door");
        assertThat(find("#matches").getText()).isEqualTo("2 of 3 jobs");

        find("#late-only").click();
        assertThat(listedJobs()).isEmpty();
    }

    @Test
    void theKeyboardReachesEveryJob() throws IOException {
        open(workshop);

        find("#print").sendKeys(Keys.TAB);
        assertThat(find("#details").getText()).startsWith("Frame");
        new Actions(browser).sendKeys(Keys.ARROW_RIGHT).perform();
        assertThat(find("#details").getText()).startsWith("Shelf");
        new Actions(browser).sendKeys(Keys.ARROW_DOWN).perform();
        assertThat(find("#details").getText()).startsWith("Door");
    }

    @Test
    void zoomsAndSorts() throws IOException {
        open(workshop);
        int width = find("#job-0").getRect().getWidth();

        find("#zoom-in").click();
        assertThat(find("#job-0").getRect().getWidth()).isBetween(2 * width - 2, 2 * width + 2);
        find("#zoom-fit").click();
        assertThat(find("#job-0").getRect().getWidth()).isEqualTo(width);

        find("th:nth-child(4) button").click();
        assertThat(listedJobs()).containsExactly("Frame", "Door", "Shelf");
    }

    @Test
    void hostileTextStaysText() throws IOException {
        open(GanttSamples.hostile());

        find("#search").sendKeys("<img", Keys.ENTER);
        assertThat(find("#details b").getText()).isEqualTo(HOSTILE);
        assertThat(browser.getTitle()).isEqualTo(HOSTILE);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    }

    @Test
    void findsOneJobAmongFiveThousand() throws IOException {
        open(GanttChart.of(GanttSamples.random(5_000, 40)));
        assertThat(browser.executeScript("return document.querySelectorAll('.track .job').length"))
                .isEqualTo(5_000L);
        assertThat(find("tbody tr:nth-child(101)").isDisplayed()).isFalse();
        find("#more").click();
        assertThat(find("tbody tr:nth-child(101)").isDisplayed()).isTrue();

        find("#search").sendKeys("4321", Keys.ENTER);
        assertThat(listedJobs()).containsExactly("4321");
        assertThat(find("#details").getText()).startsWith("4321");
    }

    @Test
    void showsAShopsSetupsWaitingReleasesAndClosedTime() throws IOException {
        open(GanttChart.of(GanttSamples.shop()));
        assertSpans(".track .setup", 0, 10);
        assertSpans("#job-0 + .setup", 40, 45);
        assertSpans("path.waiting", 45, 48);
        assertSpans("path.release", 48, 48);
        assertSpans("path.closed", 50, 60);
        assertSpans("#job-1", 48, 100);
        assertThat(find(".legend").getText()).contains("Setup", "Release", "Waiting", "Closed");

        new Actions(browser).moveToElement(find("#job-1")).perform();
        assertThat(find("#details").getText())
                .containsSubsequence("Shelf", "Release", "48", "Setup", "5", "Work", "42", "Family", HOSTILE);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    }

    @Test
    void aMonthOfShiftsKeepsItsNamesAndLabelsReadableAtEveryZoom() throws IOException {
        open(GanttChart.of(GanttSamples.shifts(22, 1)));
        assertThat(browser.findElements(By.cssSelector(".job span")))
                .hasSize(22)
                .allMatch(WebElement::isDisplayed);
        for (int zoom = 0; zoom < 4; zoom++) {
            assertThat(browser.executeScript("""
        const labels = [...document.querySelectorAll('#head span')].map(s => s.getBoundingClientRect());
        return labels.length > 3 && labels.every((box, k) => k === 0 || box.left > labels[k - 1].right);
        """)).as("zoom %d", zoom).isEqualTo(true);
            find("#zoom-in").click();
        }
    }

    /** For a chart whose axis runs from 0 to 100. */
    private static void assertSpans(String selector, double from, double to) {
        Rectangle track = find(".lane .track").getRect();
        Rectangle mark = find(selector).getRect();
        assertThat(100.0 * (mark.x - track.x) / track.width).as(selector).isCloseTo(from, within(0.4));
        assertThat(100.0 * mark.width / track.width).as(selector).isCloseTo(to - from, within(0.4));
    }

    private void open(GanttChart chart) throws IOException {
        browser.get(Files.writeString(folder.resolve("chart.html"), GanttSamples.html(chart))
                .toUri()
                .toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> listedJobs() {
        return browser.findElements(By.cssSelector("tbody tr:not([hidden]) a")).stream()
                .map(WebElement::getText)
                .toList();
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(directory -> new File(directory, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
