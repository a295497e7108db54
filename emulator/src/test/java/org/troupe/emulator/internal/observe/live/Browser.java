package org.troupe.emulator.internal.observe.live;

import java.io.File;
import java.util.List;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts a headless Chromium that can reach nothing but loopback. */
public final class Browser {
  private Browser() {}

  public static ChromeDriver open() {
    ChromeOptions options = new ChromeOptions().setBinary(Programs.find("chromium"));
    options.addArguments(
        List.of(
            "--headless",
            "--window-size=1440,1000",
            "--disable-gpu",
            "--disable-quic",
            "--disable-dev-shm-usage",
            "--no-first-run",
            "--no-proxy-server",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium will not start its sandbox as root.
      options.addArguments("--no-sandbox");
    }
    // Given both programs, Selenium looks nothing up and downloads nothing.
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(new File(Programs.find("chromedriver")))
            .build();
    return new ChromeDriver(service, options);
  }
}
