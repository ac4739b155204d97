// Drives recorded pages in headless Chromium. `.ci/run` records them and runs this.
const assert = require("node:assert/strict");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const [executablePath, folder] = process.argv.slice(2);
const address = (name) => pathToFileURL(`${folder}/${name}`).href;

async function check(browser) {
  const page = await browser.newPage();
  const trouble = [];
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || trouble.push(request.url()));
  page.on("dialog", (dialog) => (dialog.type() === "prompt" ? dialog.accept("50") : trouble.push(dialog.message())));
  const at = (step) => page.locator("#screen", { hasText: `step ${step}/136` }).waitFor({ timeout: 10000 });

  await page.goto(`${address("walk.html")}#39`);
  await at(39);
  const keys = [
    ["ArrowRight", 40], [" ", 41], ["PageDown", 42], ["ArrowLeft", 41], ["u", 44], ["o", 84], ["]", 85], ["[", 44],
    ["End", 136], ["ArrowRight", 136], ["g", 50], ["Home", 1],
  ];
  for (const [key, step] of keys) {
    await page.keyboard.press(key);
    await at(step);
  }
  await page.locator("#slider").fill("100");
  await at(100);
  assert.ok(page.url().endsWith("#100"));
  await page.getByRole("link", { name: "Multiply" }).click();
  await at(85);
  assert.match(await page.locator("[aria-live]").textContent(), /what the values were for/);
  await page.getByRole("button", { name: "Next" }).click();
  await at(86);
  await page.getByRole("button", { name: "Play" }).click();
  await at(87);
  await page.evaluate(() => { location.hash = "#7"; });
  await at(7);

  for (const [width, height] of [[360, 740], [1920, 1080]]) {
    await page.setViewportSize({ width, height });
    const screen = await page.locator("#screen").boundingBox();
    assert.ok(screen.x >= 0 && screen.x + screen.width <= width && screen.width > 0.7 * width, JSON.stringify(screen));
  }

  await page.goto(address("typed.html"));
  await page.keyboard.press("End");
  assert.match(await page.locator("#screen").textContent(), /<\/script><img src=x/);
  assert.deepEqual(trouble, []);
}

(async () => {
  const browser = await chromium.launch({ executablePath });
  try { await check(browser); } finally { await browser.close(); }
  console.log("ok");
})();
