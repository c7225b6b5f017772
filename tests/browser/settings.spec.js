// What the screen says is what was run.
import {
  answer,
  button,
  choosePlace,
  errorOf,
  expect,
  field,
  goTo,
  menu,
  open,
  settle,
  test,
  type,
} from "./support.js";

const inForce = (page) => page.getByRole("list", { name: "Settings that affect this answer" });
const OFFICIAL = "Indonesia is unlikely to meet the 2029 stunting target of 14.2%.";

test("a year alone does not move the official target, from Scenarios or in an old link", async ({ page, site }) => {
  await open(page, site, "scenarios?trend=1");
  await type(field(page, "Compare in"), "35");
  await expect(errorOf(field(page, "Compare in"))).toContainText("from 2024 to 2045");
  await type(field(page, "Compare in"), "2035");
  await expect(answer(page)).toContainText("in 2035");
  await menu(page, "Outlook");
  await expect(answer(page)).toHaveText(OFFICIAL);
  await open(page, site, "project?trend=1&by=2035");
  await expect(answer(page)).toHaveText(OFFICIAL);
  await goTo(page, "seek");
  await expect(field(page, "By")).toHaveValue("2029");
  await type(field(page, "By"), "29");
  await expect(errorOf(field(page, "By"))).toContainText("“By” must be between 2024 and");
  await expect(page).not.toHaveURL(/target=/);
  await type(field(page, "By"), "2035");
  await menu(page, "Outlook");
  await expect(answer(page)).toContainText("your 2035 stunting target of 14.2%");
});

test("a what-if is named wherever it counts, and can be reset there", async ({ page, site }) => {
  await open(page, site);
  await type(field(page, "Becoming stunted"), "-50");
  for (const view of ["scenarios", "equilibrium", "seek"]) {
    await goTo(page, view);
    await expect(answer(page)).toHaveText(/^If 50% fewer children became stunted: /);
    await expect(inForce(page)).toContainText(/What-if: becoming stunted, [\d.]+ a year \(−50%\)/);
  }
  await button(inForce(page), /^Reset/).click();
  await expect(answer(page)).toHaveText(/^To bring stunting to 14.2% by 2029/);
  await button(page, "Undo").click();
  await menu(page, "Compare");
  await expect(page.locator(".lead")).not.toContainText("what-if");
  await page.getByRole("link", { name: "Your settings" }).click();
  await expect(page.locator(".setting")).toContainText(/What-if.*Affects: Projection/);
});

test("one place's years do not reach Compare, and are still there afterwards", async ({ page, site }) => {
  const lead = page.locator(".lead");
  await open(page, site, "compare?edition=2");
  const own = await lead.textContent();
  await open(page, site, "fit?edition=2&place=Bali&trend=1");
  await type(field(page, "Fit to"), "2022");
  await menu(page, "Compare");
  await expect(lead).toHaveText(own);
  await menu(page, "Outlook");
  await expect(inForce(page)).toHaveText("Fit to: 2022");
  await open(page, site, "surveys");
  await type(field(page, "Stunting 2024"), "25");
  await menu(page, "Compare");
  await expect(lead).toHaveText(own);
});

test("a pasted series says how it was read, and the editor says that a fit overrides its text", async ({
  page,
  site,
}) => {
  const text = "compartment x = 870\nparameter r = 0.2\nx' = r * x";
  await open(page, site, `fit?text=${encodeURIComponent(text)}`);
  await page.locator("textarea").fill("time\tx\n0\t870\n2\t2,345\n3\t3,460");
  await expect(page.getByText("“2,345” was read as 2345, not as 2.345.")).toBeVisible();
  await button(page, "I meant 2.345").click();
  await expect(page).toHaveURL(/2:x:2\.345/);
  await button(page, "I meant 2345").click();
  await page.getByRole("checkbox", { name: "r", exact: true }).check();
  await goTo(page, "edit");
  await expect(page.locator(".chip").first()).toContainText("Fitted to your observations");
  await expect(page.getByText("Fitted to your observations: r.")).toBeVisible();
  const fitted = await answer(page).last().textContent();
  await button(page, /^Stop fitting/).click();
  await expect(answer(page).last()).not.toHaveText(fitted);
  await expect(page.locator(".chip").first()).toContainText("As typed");
});

test("a range may be typed low end first, and its errors are in the field's own terms", async ({ page, site }) => {
  await open(page, site, "sobol?preset=published&samples=64");
  await page.getByText("The range of each input").click();
  const [low, spread] = [field(page, "Becoming stunted: Low"), field(page, "Vary by (± %)")];
  await type(low, "0.1");
  await expect(errorOf(low)).toContainText("is above its high end");
  await type(field(page, "Becoming stunted: High"), "0.2");
  await expect(errorOf(low)).toBeEmpty();
  await expect(page.locator("figure .caption")).toContainText("ranges from 0.1 to 0.2 a year");
  await type(spread, "150");
  await expect(errorOf(spread)).toHaveText("“Vary by (± %)” must be between 0 and 100%, but is 150%.");
  await button(page, "Reset the ranges").click();
  await expect(spread).toHaveValue("");
  await page.getByText("Sample size and seed").click();
  await type(field(page, "Sample size"), "3");
  await expect(errorOf(field(page, "Sample size"))).toContainText("“Sample size” must be between 64 and");
});

test("a held rate worsens the forecast's fit, and the last rate to fit cannot be unticked", async ({ page, site }) => {
  await open(page, site, "fit?trend=1&lambda_0=0.15");
  expect(Number((await answer(page).textContent()).match(/within ([\d.]+) points/)[1])).toBeGreaterThan(5);
  await expect(page.getByText(/^Misfit/)).toContainText("squared standard errors");
  await open(page, site, "fit?fit=lambda_0");
  await page.getByText("Choose which rates to fit").click();
  await page.getByRole("checkbox", { name: "Becoming stunted" }).click();
  await expect(page.locator(".checks .error")).toContainText("Keep at least one rate");
});

test("a typed budget is read as written, and the first press takes it to the plan", async ({ page, site }) => {
  await open(page, site, "budget?trend=1&currency=KES:130");
  const budget = field(page, /^Budget for a year/);
  await type(budget, "Rp 150 miliar");
  await expect(errorOf(budget)).toContainText("This amount is in rupiah");
  await open(page, site, "budget?trend=1&currency=Rp:15000");
  await type(budget, "850.000");
  await expect(page.locator(".reading")).toHaveText("Read as 850000. I meant 850");
  await type(budget, "9 triliun");
  await settle(page);
  await budget.fill("Rp 150 miliar");
  // A hand is slower than the answer, which moves the button.
  await button(page, "Use it as my plan").click({ delay: 300 });
  await expect(page).toHaveURL(/#\/s\/plan.*budget=150000000000;Rp:15000&cover\./);
  await expect(page.locator(".support")).toContainText("Rp150\u00a0billion");
});

test("a year that cannot be is refused at its field", async ({ page, site }) => {
  await open(page, site, "scenarios?trend=1&scenario=lambda_0:-0.2;Pilot");
  await type(field(page, "Starts"), "27");
  await expect(errorOf(field(page, "Starts"))).toContainText("from 2024 to 2045");
  await open(page, site, "surveys?lang=id");
  await type(field(page, "Tambah tahun"), "2092");
  await expect(errorOf(field(page, "Tambah tahun"))).toContainText("Tahun 2092 belum tiba");
  await expect(page).not.toHaveURL(/survey=/);
  await open(page, site, "import?lang=en");
  await page.locator("textarea").fill("place,year,stunting\nDesa Uji,2022,22\nDesa Uji,2092,20");
  await expect(page.getByText("their surveys were left out: 2092")).toBeVisible();
});

test("today's coverage and the number of children stay with their place", async ({ page, site }) => {
  await open(page, site, "plan?edition=2&place=Aceh&cover.counselling=90");
  const counselling = page.locator("[data-programme=counselling]");
  await counselling.locator(".unfold").click();
  await type(field(counselling, /^Coverage today/), "30");
  await page.getByText(/^Currency, children/).click();
  await type(field(page, "Children under five"), "400.000");
  await settle(page);
  const typed = await answer(page).textContent();
  await choosePlace(page, "Bali");
  await expect(page).not.toHaveURL(/today\.counselling|population/);
  await page.reload();
  await choosePlace(page, "Aceh");
  await expect(answer(page)).toHaveText(typed);
  await expect(inForce(page)).toContainText("Children under five: 400,000");
  await expect(counselling).toContainText("children ×");
  await expect(page).toHaveURL(/today\.counselling=30/);
});
