package org.troupe.emulator.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.observe.live.Browser;

class ReportPageTest {
  @Test
  void theBuiltInComparisonsReportStandsAloneInABrowser(@TempDir Path dir) throws Exception {
    ChromeDriver browser = Browser.open();
    try {
      String small = "--set=workload={warmup=0, requests=300}";
      Invocation.of("sweep", "--out", dir.resolve("out"), small, "--set=topology.routers=12")
          .succeeded();
      Path alone = Files.copy(dir.resolve("out/report.html"), dir.resolve("alone.html"));

      browser.get(alone.toUri().toString());

      assertThat(browser.findElement(By.tagName("body")).getText())
          .contains("Paired differences from strategy lce", "cpepc");
      assertThat(browser.findElements(By.tagName("img")))
          .isNotEmpty()
          .allMatch(image -> "640".equals(image.getDomProperty("naturalWidth")));
      assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
      // The page's content security policy would log any attempt at a request here.
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    } finally {
      browser.quit();
    }
  }
}
