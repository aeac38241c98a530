import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export function launchChromium() {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], {
    encoding: "utf8",
  }).trim();
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}

/** Opens the report in a folder. `surprises` gathers what it loads, logs or throws. */
export async function openReport(browser, folder, hash = "", options = {}) {
  const address = pathToFileURL(join(folder, "index.html")).href;
  const page = await browser.newPage({ offline: true, ...options });
  const surprises = [];
  page.on(
    "request",
    (request) => request.url().startsWith(address) || surprises.push(request.url()),
  );
  page.on("console", (message) => surprises.push(message.text()));
  page.on("pageerror", (error) => surprises.push(error.message));
  await page.goto(address + hash);
  await settled(page);
  return { page, surprises };
}

export const settled = (page) => page.locator("body:not([aria-busy])").waitFor();

/** Follows an address within the report. */
export async function go(page, hash) {
  await page.evaluate(
    (to) =>
      new Promise((done) => {
        if (location.hash === to) return done(undefined);
        addEventListener("hashchange", done, { once: true });
        location.hash = to;
      }),
    hash,
  );
  await settled(page);
}
