// Times the live page in headless Chromium: node benches/web.cjs CHROMIUM target/web/fft-tutor.html
const { statSync } = require("node:fs");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const [executablePath, file] = process.argv.slice(2);
const quantile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(share * times.length)].toFixed(1);

// From the key to the end of the layout that it causes, over the whole walk in each view.
function timeKeys() {
  const press = (key) => {
    const start = performance.now();
    element("pane").dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    element("screen").getBoundingClientRect();
    return performance.now() - start;
  };
  const times = [];
  for (let view = 0; view < 4; view++) {
    for (let step = 1; step < 136; step++) times.push(press("ArrowRight"));
    times.push(press("Home"), press("Tab"));
  }
  return times;
}

function noteFirstScreen() {
  window.firstScreen = new Promise((resolve) => {
    const look = () => (document.querySelector("#screen > div") ? resolve(performance.now()) : requestAnimationFrame(look));
    look();
  });
}

async function main() {
  const browser = await chromium.launch({ executablePath });
  const starts = [];
  let keys = [];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(noteFirstScreen);
    await page.goto(pathToFileURL(file).href);
    starts.push(await page.evaluate(() => window.firstScreen));
    keys = keys.concat(await page.evaluate(timeKeys));
    await page.close();
  }
  await browser.close();
  console.log(`size ${statSync(file).size >> 10} KiB`);
  console.log(`first screen ${quantile(starts, 0.5)} ms, median of 5`);
  console.log(`key ${quantile(keys, 0.5)} ms median, ${quantile(keys, 0.9)} ms at the 90th percentile`);
}

main();
