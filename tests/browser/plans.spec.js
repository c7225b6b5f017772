// Programmes and budgets.
import {
  answer,
  button,
  chartCsv,
  download,
  expect,
  field,
  open,
  settle,
  sharedLink,
  test,
  tumbuh,
  type,
} from "./support.js";

const PHONE = { width: 390, height: 844 };
const PACKAGE = [
  "lns_poor",
  "lns_rest",
  "counselling",
  "iron",
  "mms",
  "energy_protein",
  "treat_moderate",
  "treat_severe",
]
  .map((id) => `cover.${id}=90`)
  .join("&");

const programme = (page, id) => page.locator(`[data-programme=${id}]`);
const tiles = (page) => page.locator(".tiles .figure");
const unfold = (scope, text) => scope.locator("summary", { hasText: text }).click();
const figures = (page) => page.locator(".answer, .support, .tiles, .plan-table").allInnerTexts();

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("the opening page leads to a province's costed plan, which opens the same for someone else", async ({
    page,
    site,
    browser,
  }) => {
    await open(page, site);
    await button(page, /^Place/).tap();
    await expect(page.getByRole("searchbox")).toBeFocused();
    await page.keyboard.type("aceh");
    await button(page, /^Aceh/).tap();
    await expect(answer(page)).toContainText("Aceh");
    await page.getByRole("link", { name: "What would reach 14.2% by 2029?" }).tap();
    await expect(answer(page)).toHaveText(
      /^The whole package lowers stunting by 5.4 points .* US\$12.3\smillion a year. It still misses/,
    );

    await page.getByRole("slider", { name: "Lipid supplements, other homes" }).fill("40");
    await expect(page.locator(".tally")).toBeInViewport();
    await unfold(page, "Currency, children and timing");
    await type(field(page, "For one US dollar"), "16,500");
    await expect(answer(page)).toHaveText(/^This plan lowers stunting by 4.7 points .* Rp178\sbillion a year/);
    const [shown, csv, link] = [await figures(page), await chartCsv(page), await sharedLink(page)];
    expect(csv).toBe(tumbuh("plan", link));

    const stranger = await (await browser.newContext({ viewport: PHONE, locale: "en-GB" })).newPage();
    await stranger.goto(link);
    await settle(stranger);
    expect(await figures(stranger)).toEqual(shown);
    expect(await chartCsv(stranger)).toBe(csv);
    await stranger.context().close();
  });
});

test("an empty plan says what the package would do, and the chart follows a slider", async ({ page, site }) => {
  await open(page, site, "plan");
  await expect(answer(page)).toHaveText(
    /3.7 points in the long run, for about US\$486\smillion a year. It still misses the 2029 target of 14.2%/,
  );
  await expect(page.getByRole("slider")).toHaveCount(10);
  const slider = page.getByRole("slider", { name: "Feeding counselling" });
  const lines = () => page.locator(".plot .js-line").evaluateAll((all) => all.map((line) => line.getAttribute("d")));
  await slider.fill("45");
  await expect(tiles(page)).toHaveText(["0.66", "150,000", /^US\$6.4\smillion$/, "US$219"]);
  const [before, place] = [await lines(), await slider.boundingBox()];
  await slider.fill("90");
  await expect(tiles(page).first()).toHaveText("1.3");
  await expect.poll(lines).not.toEqual(before);
  expect(await slider.boundingBox()).toEqual(place);
  await expect(programme(page, "counselling")).toContainText("found no effect on stunting");
});

test("a bad figure is named beside its field, and the plan is kept", async ({ page, site }) => {
  await open(page, site, "plan?cover.iron=40&cover.mms=30&today.cash=20&cover.food=70");
  const [address, sentence] = [page.url(), await answer(page).textContent()];
  await unfold(programme(page, "food"), "Evidence");
  const cases = [
    ["food", "Complementary food", "120", "“Complementary food” must be between 0 and 100%, but is 120%"],
    ["food", "Price for each child, a year (US$)", "-4", "The price of “Complementary food” cannot be negative"],
    [
      "mms",
      "Multiple micronutrients",
      "50",
      "“Multiple micronutrients” at 50% would reach more women than “Antenatal tablets” at 40%",
    ],
    ["iron", "Antenatal tablets", "10", "“Multiple micronutrients” at 30% would reach more women"],
    ["cash", "Cash transfers", "5", "cannot go under today’s 20%"],
  ];
  for (const [id, label, text, words] of cases) {
    await type(field(programme(page, id), label), text);
    await expect(programme(page, id)).toContainText(words);
  }
  const slider = page.getByRole("slider", { name: "Lipid supplements, poorer homes" });
  await slider.press("End");
  await expect(programme(page, "lns_poor").getByRole("alert")).toContainText("a child gets only one of them");
  await expect(slider).toHaveValue("0");
  expect(page.url()).toBe(address);
  await expect(answer(page)).toHaveText(sentence);

  await open(page, site, "budget?budget=25000000");
  await type(field(page, "Budget for a year (US$)"), "0");
  await expect(page.locator(".field.sum")).toContainText("The budget must be more than zero");
  await expect(answer(page)).toContainText("1.5 points");
});

test("coverages that clash in a link are named, and can be mended", async ({ page, site }) => {
  await open(page, site, "plan?cover.mms=60&cover.counselling=90");
  await expect(page.locator(".job")).toContainText("“Multiple micronutrients” at 60%");
  await type(field(page, "Antenatal tablets"), "30");
  await type(field(page, "Multiple micronutrients"), "30");
  await expect(answer(page)).toContainText("1.4 points");
});

test("today's coverage, a price, an effect and a start can be changed", async ({ page, site }) => {
  await open(page, site, "plan?cover.counselling=90");
  const own = programme(page, "counselling");
  await unfold(own, "Evidence");
  await expect(own).toContainText("Panjwani & Heidkamp 2017");
  await type(field(own, "Coverage today (%)"), "45");
  await expect(tiles(page).nth(2)).toHaveText(/^US\$6.4\smillion$/);
  await expect(page.locator(".support")).not.toContainText("upper figures");
  await type(field(own, "Price for each child, a year (US$)"), "7.12");
  await type(field(own, "Estimate"), "0.2");
  await expect(field(own, "95% to")).toHaveValue("0.31");
  await type(field(own, "Starts in"), "2028");
  await expect(page.locator(".support")).toContainText("Starting in 2028");
  const link =
    "#/plan?cover.counselling=90&today.counselling=45&price.counselling=7.12&effect.counselling.stunting=0.2";
  expect(await chartCsv(page)).toBe(tumbuh("plan", link));
});

test("a programme of one's own joins the plan and the budget, and can be removed", async ({ page, site }) => {
  await open(page, site, "plan");
  await unfold(page, "Add a programme of your own");
  await type(field(page, "Name"), "<b>Eggs</b>");
  await button(page, "Add programme").click();
  await expect(page.locator("details[open]")).toContainText("needs an effect and a price");
  await type(field(page, "Stunting: lower by (%)"), "10");
  await type(field(page, "Price for each child, a year (US$)"), "1");
  await button(page, "Add programme").click();
  await page.getByRole("slider", { name: "<b>Eggs</b>" }).fill("100");
  await expect(answer(page)).toHaveText(/1.8 points in the long run, for about US\$6.66\smillion/);
  await page.getByRole("link", { name: "Spend a budget" }).click();
  await type(field(page, "Budget for a year (US$)"), "3 million");
  await expect(page.locator(".plan-table tbody th")).toHaveText(["<b>Eggs</b>", "Together"]);
  await button(page, "Use it as my plan").click();
  await expect(field(page, "<b>Eggs</b>")).toHaveValue("45.04");
  await unfold(programme(page, "own1"), "Evidence");
  await button(page, "Remove this programme").click();
  await expect(page.getByRole("slider")).toHaveCount(10);
  expect(page.url()).not.toContain("own1");
});

test("a place with no population is asked for one, in Indonesian and in rupiah", async ({ page, site }) => {
  await open(page, site, "plan?lang=id&place=Kabupaten+Garut&survey=2024:21&cover.lns_poor=90&currency=Rp:16000");
  await expect(answer(page)).toContainText("per tahun untuk 1.000 balita");
  await expect(tiles(page).nth(2)).toHaveText(/^Rp59,9\sjuta$/);
  await expect(programme(page, "treat_severe")).toContainText("Gizi buruk: Tumbuh tidak memiliki angkanya");
  await type(field(page, "Jumlah balita"), "2.000");
  await expect(tiles(page).nth(2)).toHaveText(/^Rp120\sjuta$/);
  await type(field(page, "Jumlah balita"), "200 ribu");
  await expect(tiles(page).nth(2)).toHaveText(/^Rp12\smiliar$/);
  await page.getByRole("link", { name: "Anggaran", exact: true }).click();
  await type(field(page, "Anggaran per tahun (Rp)"), "1,5 miliar");
  await expect(answer(page)).toHaveText(/^Dengan Rp1,5\smiliar per tahun/);
  await expect(field(page, "Anggaran per tahun (Rp)")).toHaveValue("1,5 miliar");
});

test("treatment alone is judged by the cases that it treats", async ({ page, site }) => {
  await open(page, site, "plan?cover.treat_severe=90");
  await expect(answer(page)).toContainText("treats about 780,000 cases of wasting a year");
  await expect(page.locator(".plan-table")).toContainText("Saves lives");
});

test("the trial against counselling is named once wherever a budget recommends it", async ({ page, site }) => {
  const cases = [
    ["budget=25000000", 1],
    ["budget=25000000&weight=100", 0],
    ["place=Bali&edition=2", 1],
  ];
  for (const [query, times] of cases) {
    await open(page, site, `budget?${query}`);
    await expect(page.getByText("Beatty"), query).toHaveCount(times);
  }
});

test("a later year keeps the target, though another is set for that year", async ({ page, site }) => {
  for (const view of ["plan", "seek"]) {
    await open(page, site, `${view}?trend=1`);
    await type(field(page, "By"), "2030");
    await expect(answer(page)).toHaveText(/2030.*14.2%|14.2%.*2030/);
  }
});

test("a plan becomes a scenario with the same figure", async ({ page, site }) => {
  await open(page, site, `plan?trend=1&${PACKAGE}`);
  await expect(page.locator(".support")).toContainText("16.2% on top of the forecast");
  await button(page, "Make it a scenario").click();
  await expect(answer(page)).toContainText("With “Plan 1”, stunting is 16.2% in 2029");
});

test("a budget finds the least sum for a target, and follows locks, weights and caution", async ({ page, site }) => {
  await open(page, site, "budget?trend=1");
  await expect(answer(page)).toHaveText(/^No budget brings stunting to 14.2% by 2029. The closest is 15.9%/);
  await type(field(page, "By"), "2031");
  await expect(answer(page)).toHaveText(/^Bringing stunting to 14.2% by 2031 takes about US\$[\d.]+\smillion a year/);
  // The sum that it names is enough.
  await type(field(page, "Budget for a year (US$)"), (await answer(page).textContent()).match(/US\$(.*) a year/)[1]);
  await expect(answer(page)).toContainText("It meets the 2031 target of 14.2% only if other progress goes on");

  const mix = page.locator(".plan-table tbody th");
  await type(field(page, "Budget for a year (US$)"), "100m");
  await expect(mix).toHaveText(["Feeding counselling", "Complementary food", "Together"]);
  await expect(page.locator("main")).toContainText("Another mix is nearly as good");
  await expect(page.locator("main")).toContainText("A cautious plan would buy that other mix.");
  await page.getByLabel("Be cautious").check();
  await expect(mix.first()).toHaveText("Lipid supplements, poorer homes");
  await page.getByLabel("Be cautious").uncheck();
  await unfold(page, "Lock, exclude or cap");
  await page.getByRole("combobox", { name: "Feeding counselling" }).selectOption("exclude");
  await page.getByRole("combobox", { name: "Treating severe wasting" }).selectOption("lock");
  await expect(page.locator(".job")).toContainText("does not cover the locked programmes");
  await type(field(programme(page, "treat_severe"), "At (%)"), "30");
  await expect(mix).toHaveText(["Complementary food", "Treating severe wasting", "Together"]);
  await page.getByRole("radio", { name: "Both" }).check();
  await expect(answer(page)).toHaveText(/lowers stunting by .* and wasting by/);
  await settle(page);
  const saved = await download(page, button(page.locator("[data-chart=plan-stunting]"), /CSV/));
  expect(saved.bytes.toString()).toBe(tumbuh("budget", await sharedLink(page)));
});

test("the brief carries the plan that was in view, on one page", async ({ page, site }) => {
  const everything = `${PACKAGE}&cover.food=10&cover.cash=20&currency=Rp:16500`;
  for (const link of [`brief?trend=1&${PACKAGE}`, `brief?lang=id&place=Aceh&edition=2&title=Rapat&${everything}`]) {
    await open(page, site, link);
    await expect(page.locator(".brief")).toContainText(/Beatty.*Dewey 2021/s);
    for (const format of ["A4", "Letter"])
      expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g), link).toHaveLength(1);
  }
  for (const [view, words] of [
    ["plan", "The whole package lowers"],
    ["budget", "the best mix lowers stunting by 1.5 points"],
  ]) {
    await open(page, site, `${view}?lang=en&budget=25000000&${PACKAGE}`);
    await page.getByRole("link", { name: "One-page brief" }).click();
    await expect(page.locator(".brief .answer")).toContainText(words);
    await expect(page.locator(".brief")).toContainText("Nutrition plan: Indonesia");
  }
});
