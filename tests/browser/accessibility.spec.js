import AxeBuilder from "@axe-core/playwright";
import axe from "axe-core";
import { answer, button, expect, field, open, test, VIEWS } from "./support.js";

// By their tags alone, axe would leave out the rules that it calls experimental or deprecated.
const WCAG = axe.getRules().flatMap(({ ruleId, tags }) => (tags.some((tag) => tag.startsWith("wcag")) ? ruleId : []));
const LINKS = [
  ...VIEWS.map(([link]) => link),
  "glossary",
  "my-lesson",
  "allocate-brief?edition=2&budget=5e7",
  "allocate?member=A,,,,2024:30&member.count=1&budget=900",
  "budget?ask_today=1",
  "scenarios?trend=1&scenario=lambda_0:-0.3;A",
  "model?model=child-cohort",
  "fit?model=bsir",
  "project?lesson=target:0&nope=1",
];

async function expectAccessible(page, name) {
  const { violations } = await new AxeBuilder({ page }).withRules(WCAG).exclude(".plot svg").analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      name,
    )
    .toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), name)
    .toBeLessThanOrEqual(0);
  await expect(page.locator("body")).not.toContainText("⟦");
}

for (const [name, options] of Object.entries({
  "in English, light, on a desktop": { colorScheme: "light" },
  "in Indonesian, dark, 360 pixels wide": {
    colorScheme: "dark",
    locale: "id-ID",
    viewport: { width: 360, height: 740 },
  },
})) {
  test.describe(name, () => {
    test.use(options);

    test("axe finds nothing on any view, and nothing scrolls sideways", async ({ page, site }) => {
      test.slow();
      for (const link of LINKS) {
        await open(page, site, link);
        await expectAccessible(page, link);
      }
      for (const link of ["plan?place=X&survey=2024:30&cover.food=50", "budget?budget=1e8&lock.iron=20", "sobol"]) {
        await open(page, site, link);
        for (const control of await page.locator("summary, .tools [aria-expanded], .unfold").all())
          await control.click();
        await expectAccessible(page, `${link}, unfolded`);
      }
      await open(page, site, "import");
      await page.getByRole("button", { name: /made-up example|contoh rekaan/ }).click();
      await page.locator(".report").waitFor();
      for (const control of await page.locator(".report summary").all()) await control.click();
      await expectAccessible(page, "a report on measurements");
      for (const opener of await page.locator(".chip, .sections button, .actions > :last-child").all()) {
        await opener.click();
        await expect(page.getByRole("dialog")).toBeVisible();
        await expectAccessible(page, "a dialog");
        await page.keyboard.press("Escape");
      }
      await page.locator(".chip").first().click();
      await page.getByRole("searchbox").fill("garu");
      await page.keyboard.type("\n202421\n");
      await expect(page.getByRole("dialog").locator(".plot")).toBeVisible();
      await expectAccessible(page, "typed surveys");
    });
  });
}

test("the rules include level AAA, and the one that a name holds its visible text", () => {
  expect(WCAG).toEqual(
    expect.arrayContaining(["color-contrast-enhanced", "label-content-name-mismatch", "target-size"]),
  );
});

test("the keyboard alone picks a place and moves a slider, and the answer is announced", async ({ page, site }) => {
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await open(page, site);
  await tabTo(button(page, /^Place/));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("bali");
  await tabTo(button(page, /^Bali/));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status").filter({ has: answer(page) })).toContainText("Bali is very likely to meet");
  await expect(button(page, /^Place/)).toBeFocused();
  await tabTo(page.getByRole("slider", { name: "Becoming stunted" }));
  await page.keyboard.press("End");
  await expect(field(page, "Becoming stunted")).toHaveValue("+100");
  await expect(answer(page)).not.toContainText("Bali is very likely to meet");
});

test("the theme switch recolours the charts, and is remembered", async ({ page, site }) => {
  await open(page, site);
  const paper = () =>
    page
      .locator(".plot")
      .first()
      .evaluate((plot) => plot.layout?.paper_bgcolor);
  const light = await paper();
  await button(page, /light and dark/).click();
  await expect.poll(paper).not.toBe(light);
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("at 200% zoom the page reflows", async ({ page, site }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await open(page, site);
  await expectAccessible(page, "zoomed");
  await expect(page.locator(".sections")).toHaveCSS("position", "static");
});
