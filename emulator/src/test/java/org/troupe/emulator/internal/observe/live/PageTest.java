package org.troupe.emulator.internal.observe.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;

/** The live page in a real browser. */
class PageTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void open() {
    browser = Browser.open();
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private static String text(String id) {
    return browser.findElement(By.id(id)).getText();
  }

  private static String name(WebElement mark) {
    return mark.getDomAttribute("aria-label");
  }

  private static void click(WebElement mark) {
    new Actions(browser).click(mark.findElement(By.cssSelector(".body, .reach"))).perform();
  }

  private static void shiftClick(WebElement mark) {
    WebElement body = mark.findElement(By.cssSelector(".body"));
    new Actions(browser).keyDown(Keys.SHIFT).click(body).keyUp(Keys.SHIFT).perform();
  }

  private static void awaitCount(String selector, int count) throws Exception {
    LiveRun.await(count + " of " + selector, () -> all(selector).size() == count);
  }

  @Test
  void aClickKillsALeaderAndItsSuccessorAppears() throws Exception {
    try (LiveRun run = new LiveRun(OddMap.plan(folder), 2, false, "sesame")) {
      run.start();
      browser.get("about:blank");
      browser.manage().logs().get(LogType.BROWSER);
      browser.get(run.url() + "#token=sesame");
      awaitCount(".place.leads", 3);
      WebElement victim = all(".place.leads").get(1);

      click(victim);
      LiveRun.await("the election", () -> text("elections").equals("1"));
      awaitCount(".place.leads", 3);

      RunResult.Election election = run.stop().elections().get(0);
      assertThat(election.oldLeader()).isEqualTo(name(victim));
      assertThat(all(".place.crashed")).containsExactly(victim);
      assertThat(all(".place.leads")).map(PageTest::name).contains(election.newLeader());
      assertThat(text("log")).contains("elects " + election.newLeader());
      assertThat(browser.getCurrentUrl()).isEqualTo(run.url());
      LiveRun.await("the end", () -> text("status").equals("Stopped"));
      // A script error, a refused outside request and a missing file would all show here.
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }
  }

  @Test
  void routersAndLinksFailAndReturnAndTheirNamesStayText() throws Exception {
    try (LiveRun run = new LiveRun(OddMap.plan(folder, "strategy=lce"), 2, false, null)) {
      run.start();
      browser.get(run.url());
      awaitCount(".place", 12);
      List<WebElement> odd = all(".place").subList(0, 2);
      WebElement link = all(".link").get(5);

      odd.forEach(PageTest::click);
      click(link);
      awaitCount(".place.down, .link.down", 3);
      new Actions(browser).moveToElement(odd.get(1).findElement(By.className("body"))).perform();

      assertThat(odd).map(PageTest::name).containsExactly(OddMap.SCRIPT, OddMap.IMAGE);
      assertThat(text("log")).contains(OddMap.SCRIPT + " crashes", OddMap.IMAGE + " crashes");
      assertThat(text("tip")).contains(OddMap.IMAGE, "restore the router");
      assertThat(text("map")).contains(OddMap.SCRIPT);
      assertThat(all("body script, main img, #tip img")).isEmpty();

      click(odd.get(0));
      awaitCount(".place.down", 1);
      browser.findElement(By.id("restore-all")).click();
      awaitCount(".down", 0);

      run.stopServing();
      LiveRun.await("the notice", () -> text("status").equals("Connection lost"));
    }
  }

  @Test
  void downloadsShowWhereThereAreSegments() throws Exception {
    Plan plan = OddMap.plan(folder, "strategy=lce", "workload.segment-size=512");
    try (LiveRun run = new LiveRun(plan, 2, false, null)) {
      run.start();
      browser.get(run.url());

      LiveRun.await("a completed object", () -> text("objects").matches("[1-9][0-9,]*"));
      LiveRun.await("a download time", () -> text("download").matches("(?s).*mean [0-9].*"));
      LiveRun.await("goodput", () -> text("goodput").matches("(?s).*consumers [0-9].*"));
    }
  }

  @Test
  void handoversShowWhereConsumersMove() throws Exception {
    Plan plan = OddMap.plan(folder, "strategy=lce", "workload.mobility.every=200ms");
    try (LiveRun run = new LiveRun(plan, 2, false, null)) {
      run.start();
      browser.get(run.url());
      LiveRun.await("a hand-over", () -> text("handovers").matches("[1-9][0-9,]*"));
      LiveRun.await("their rate", () -> text("mobility").matches("(?s).*all [1-9].*"));
    }
  }

  @Test
  void aLargeMapIsDrawnByCommunityAndOpens() throws Exception {
    Plan plan =
        Runs.example(
            "live.conf",
            "topology.routers=450",
            "workload.rate=50",
            "strategies.cpepc.communities=20");
    try (LiveRun run = new LiveRun(plan, 2, false, null)) {
      run.start();
      browser.get(run.url());
      awaitCount(".place.community", plan.context().communityTable().size());
      assertThat(all(".place.router")).isEmpty();
      WebElement community = all(".place").get(0);
      int number = Integer.parseInt(name(community).replace("Community ", ""));

      shiftClick(community);

      awaitCount(
          ".place.router:not(.outside)", plan.context().communityTable().members(number).size());
    }
  }
}
