// The least budget that reaches a district's own target, on the page and in what is passed on. Its surveys are made up.
import { answer, button, expect, field, menu, open, settle, test, type } from "./support.js";
import { mockShareSheet, sentMessage, slideText } from "./travelling.js";

const GARUT = [
  "place=Kabupaten+Garut&trend=1&population=210000&target=stunting:18&by=2030&currency=Rp:16500",
  "today.iron=77.9&today.mms=0&today.vitamin_a=75.5",
  "survey=2021:31.2:8.1&survey=2022:27.6:7.5&survey=2023:26.1:9&survey=2024:24.3:7.2",
].join("&");

const figure = (page, name) => page.locator(`figure[data-chart^=${name}]`);

async function message(page) {
  await button(page, "Share").click();
  await expect(page.locator(".message textarea")).toHaveValue(/#\/s\//);
  const text = await page.locator(".message textarea").inputValue();
  await page.keyboard.press("Escape");
  return text;
}

test("a least budget travels with what it assumes, its chance and its warning", async ({ page, site }) => {
  await open(page, site, `budget?${GARUT}`);
  const [odds] = (await figure(page, "plan").textContent()).match(/The chance of meeting the 2030 target.*?it\./);
  const passedOn = [await message(page), await slideText(page, figure(page, "plan"))];
  await page.getByRole("link", { name: "One-page brief" }).click();
  await expect(page.locator(".first-page")).toContainText(odds);
  for (const text of [...passedOn, await page.locator(".first-page").textContent()]) {
    for (const words of [odds, "assumes that other progress goes on", "the target may cost much more"]) {
      expect(text).toContain(words);
    }
  }

  await open(page, site, `budget?${GARUT}&budget=600000&lock.treat_moderate=30`);
  expect(await slideText(page, figure(page, "budget-curve"))).toMatch(/best mix within your limits.*locked at 30%/);
});

test("a typed target returns with its indicator, and every view explains a year that it cannot reach", async ({
  page,
  site,
}) => {
  await open(page, site, `budget?${GARUT}`);
  const stunting = await answer(page).textContent();
  await page.getByRole("radio", { name: "Wasting" }).check();
  await expect(answer(page)).toContainText("Bringing wasting");
  const [, sum] = (await answer(page).textContent()).match(/about (.*) a year/);
  await expect(page.locator(".tiles .figure").first()).toHaveText(sum);
  await page.reload();
  await settle(page);
  await page.getByRole("radio", { name: "Stunting" }).check();
  await expect(answer(page)).toHaveText(stunting);

  await type(field(page, "By"), "2026");
  await expect(answer(page)).toContainText("Programmes start in 2027, too late");
  await type(field(page, "By"), "2050");
  await menu(page, "Outlook");
  await expect(page.locator(".caveat").first()).toContainText("Your target is for 2050");
});

test("under a target for wasting, the chart that is sent with the answer is wasting's", async ({ page, site }) => {
  await mockShareSheet(page);
  await open(page, site, `project?${GARUT.replace("stunting:18", "wasting:6")}`);
  await button(page, "Share").click();
  await button(page, "Send with the chart…").click();
  expect((await sentMessage(page)).files[0].name).toContain("wasting");
});
