// Programmes and budgets.
import {
  answer,
  button,
  chartCsv,
  expect,
  field,
  open,
  settle,
  sharedLink,
  support,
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
const evidence = (page, id) => programme(page, id).locator(".unfold").click();
const mix = (page) => page.locator(".spending b");
const figures = (page) => page.locator(".answer, .support, .tiles, .spending").allInnerTexts();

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
    await expect(answer(page)).toHaveText(/^Stunting in 2029: 2\d.\d% without the plan, 2\d.\d% with it.$/);
    await expect(support(page)).toHaveText(/The whole package lowers stunting by 5.\d points .* Rp\d+\sbillion a year/);
    await expect(page).toHaveURL(/currency=Rp:16500.*today\.iron=77\.9.*today\.vitamin_a=75\.5/);
    expect((await page.locator(".programmes").boundingBox()).height).toBeLessThan(PHONE.height);

    await page.getByRole("slider", { name: "Lipid supplements, other homes" }).fill("40");
    await expect(page.locator(".tally")).toBeInViewport();
    await expect(programme(page, "lns_rest")).toContainText(/24,500 children × Rp858,000 = Rp21\sbillion/);
    await evidence(page, "lns_poor");
    await type(field(page, "Price for each child (Rp)"), "Rp850.000");
    await unfold(page, "Currency, children and timing");
    await type(field(page, "For one US dollar"), "15,000");
    await expect(programme(page, "lns_rest")).toContainText("× Rp780,000");
    await expect(programme(page, "lns_poor")).toContainText("× Rp850,000");
    await settle(page);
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

test("an empty plan describes no other, and the chart follows a slider", async ({ page, site }) => {
  await open(page, site, "plan");
  await expect(answer(page)).toHaveText("Stunting in 2029: 19.6% with no plan.");
  await expect(page.getByRole("slider")).toHaveCount(11);
  const slider = page.getByRole("slider", { name: "Feeding counselling" });
  const lines = () => page.locator(".plot .js-line").evaluateAll((all) => all.map((line) => line.getAttribute("d")));
  await slider.fill("45");
  await expect(tiles(page)).toHaveText([/^US\$6.4\smillion$/, "150,000", "260", "US$25,000"]);
  const [before, place] = [await lines(), await slider.boundingBox()];
  await slider.fill("90");
  await expect(support(page)).toContainText("by 1.3 points");
  await expect.poll(lines).not.toEqual(before);
  expect(await slider.boundingBox()).toEqual(place);
  await expect(page.locator(".caveated")).toContainText("found no effect on stunting");
  expect(before).toHaveLength(2);
  await page.getByLabel("Also draw the other baseline").check();
  await expect.poll(lines).toHaveLength(4);
});

test("a bad figure is named beside its field, and the plan is kept", async ({ page, site }) => {
  await open(page, site, "plan?cover.iron=40&cover.mms=30&today.cash=20&cover.food=70");
  const [address, sentence] = [page.url(), await answer(page).textContent()];
  await evidence(page, "food");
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
  await expect(support(page)).toContainText("1.5 points");
});

test("coverages that clash in a link are named, and can be mended", async ({ page, site }) => {
  await open(page, site, "plan?cover.mms=60&cover.counselling=90");
  await expect(page.locator(".job")).toContainText("“Multiple micronutrients” at 60%");
  await type(field(page, "Antenatal tablets"), "30");
  await type(field(page, "Multiple micronutrients"), "30");
  await expect(support(page)).toContainText("1.4 points");
});

test("today's coverage, a price, an effect and a start can be changed", async ({ page, site }) => {
  await open(page, site, "plan?cover.counselling=90");
  const own = programme(page, "counselling");
  await evidence(page, "counselling");
  await expect(own).toContainText("Panjwani & Heidkamp 2017");
  await type(field(own, "Coverage today (%)"), "45");
  await expect(tiles(page).first()).toHaveText(/^US\$6.4\smillion$/);
  await expect(page.locator(".support")).not.toContainText("too high");
  await type(field(own, "Price for each child, a year (US$)"), "7.12");
  await type(field(own, "Estimate"), "0.2");
  await expect(field(own, "95% to")).toHaveValue("0.31");
  await type(field(own, "Starts in"), "2028");
  await expect(page.locator(".caption")).toContainText("Programmes start in 2028");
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
  await expect(support(page)).toHaveText(/1.8 points in the long run, for about US\$6.66\smillion/);
  await page.getByRole("link", { name: "Spend a budget" }).click();
  await type(field(page, "Budget for a year (US$)"), "3 million");
  await expect(mix(page)).toHaveText(["<b>Eggs</b>"]);
  await button(page, "Use it as my plan").click();
  await expect(field(page, "<b>Eggs</b>")).toHaveValue("45.04");
  await evidence(page, "own1");
  await button(page, "Remove this programme").click();
  await expect(page.getByRole("slider")).toHaveCount(11);
  expect(page.url()).not.toContain("own1");
});

test("a place with no population is asked for one, in Indonesian and in rupiah", async ({ page, site }) => {
  await open(page, site, "plan?lang=id&place=Kabupaten+Garut&survey=2024:21&cover.lns_poor=90&currency=Rp:16000");
  await expect(support(page)).toContainText("per tahun untuk 1.000 balita");
  await expect(tiles(page).first()).toHaveText(/^Rp59,9\sjuta$/);
  await evidence(page, "treat_severe");
  await expect(programme(page, "treat_severe")).toContainText("Gizi buruk: Tumbuh tidak memiliki angkanya");
  await type(field(page, "Jumlah balita"), "2.000");
  await expect(tiles(page).first()).toHaveText(/^Rp120\sjuta$/);
  await type(field(page, "Jumlah balita"), "200 ribu");
  await expect(tiles(page).first()).toHaveText(/^Rp12\smiliar$/);
  await page.getByRole("link", { name: "Anggaran", exact: true }).click();
  await type(field(page, "Anggaran per tahun (Rp)"), "1,5 miliar");
  await expect(support(page)).toHaveText(/Dengan Rp1,5\smiliar per tahun/);
  await expect(field(page, "Anggaran per tahun (Rp)")).toHaveValue("1,5 miliar");
});

test("a count or a sum for a nominal 1,000 children says so wherever it stands", async ({ page, site }) => {
  const place = "place=X&survey=2024:30:9&deaths=30";
  await open(page, site, `plan?${place}&cover.vitamin_a=100&output=wasting`);
  await expect(answer(page)).toHaveText(/^For 1,000 children under five, this plan saves roughly 0.5 lives a year/);
  await expect(support(page)).toContainText("does little for wasting");
  await expect(page.locator(".tiles dt", { hasText: "for 1,000 children" })).toHaveCount(3);
  await expect(page.locator(".tally")).toContainText("for 1,000 children");
  await open(page, site, `budget?${place}&budget=5000&weight=50`);
  await expect(answer(page)).toContainText("if the budget serves only 1,000 children");
  const offer = await page.locator(".severe-first .hint").textContent();
  expect(offer).toMatch(/lives saved a year: .* \(for 1,000 children\)/);
  const [, stunting, wasting] = offer.match(
    /stunting would then fall by ([\d.]+) .* wasting would then fall by ([\d.]+)/,
  );
  await page.getByLabel("Treat severe wasting first").check();
  await expect(support(page)).toContainText(`stunting by ${stunting} points and wasting by ${wasting} points`);
  await page.getByRole("link", { name: "One-page brief" }).click();
  await expect(page.locator(".first-page")).toContainText(/costs are for 1,000.*money goes \(for 1,000 children/s);
});

test("treatment alone is judged by lives, and a place with no deaths is asked for them", async ({ page, site }) => {
  await open(page, site, "plan?cover.treat_severe=90");
  await expect(answer(page)).toContainText("saves roughly 1,700 lives a year");
  await expect(tiles(page).last()).toHaveText("US$63,000");
  await open(page, site, "plan?place=Kenya&survey=2022:18:5&population=1e6&cover.vitamin_a=100");
  await expect(page.locator(".tiles")).not.toContainText("Lives");
  await type(field(page, /^Deaths at 1–59 months/), "20");
  await expect(answer(page)).toContainText("saves roughly 360 lives a year");
});

test("the trial against counselling is named once wherever a budget recommends it", async ({ page, site }) => {
  const cases = [
    ["budget=25000000", 1],
    ["budget=25000000&weight=100", 0],
    ["place=Bali&edition=2", 1],
  ];
  for (const [query, times] of cases) {
    await open(page, site, `budget?${query}`);
    if (query.includes("Bali")) await unfold(page, "The best buys");
    await expect(page.getByText("Beatty"), query).toHaveCount(times);
  }
});

test("a later year keeps the target, though another is set for that year", async ({ page, site }) => {
  for (const view of ["plan", "seek"]) {
    await open(page, site, `${view}?trend=1&cover.food=50`);
    await type(field(page, "By"), "2030");
    await expect(view === "seek" ? answer(page) : support(page)).toHaveText(/2030.*14.2%|14.2%.*2030/);
  }
});

test("a plan becomes a scenario with the same figure", async ({ page, site }) => {
  await open(page, site, `plan?trend=1&${PACKAGE}`);
  await expect(answer(page)).toContainText("16.2% with it");
  await button(page, "Make it a scenario").click();
  await expect(answer(page)).toContainText("With “Plan 1”, stunting is 16.2% in 2029");
});

test("a budget finds the least sum for a target, and follows locks, weights and caution", async ({ page, site }) => {
  await open(page, site, "budget?trend=1");
  await expect(answer(page)).toHaveText(/^No budget brings stunting to 14.2% by 2029. The closest is 16.\d%/);
  await type(field(page, "By"), "2032");
  await expect(answer(page)).toHaveText(/^Bringing stunting to 14.2% by 2032 takes about US\$[\d.]+\smillion a year/);
  // The sum that it names is enough.
  await type(field(page, "Budget for a year (US$)"), (await answer(page).textContent()).match(/US\$(.*) a year/)[1]);
  await expect(support(page)).toContainText("It meets the 2032 target of 14.2% only if other progress goes on");

  await type(field(page, "Budget for a year (US$)"), "300m");
  await expect(mix(page).nth(2)).toHaveText("Antenatal tablets");
  await page.getByLabel("Be cautious").check();
  await expect(mix(page).nth(2)).toHaveText("Treating moderate wasting");
  await page.getByLabel("Be cautious").uncheck();
  await page.getByRole("radio", { name: "Both" }).check();
  await expect(support(page)).toHaveText(/lowers stunting by .* and wasting by/);
  await page.getByRole("radio", { name: "Lives" }).check();
  await expect(answer(page)).toContainText("lives a year");
  await expect(mix(page)).toContainText(["Vitamin A"]);
  const csv = await chartCsv(page);
  expect([csv, csv.split("\n")[0]]).toEqual([
    tumbuh("budget", await sharedLink(page)),
    expect.stringMatching(/,lives$/),
  ]);
});

test("a lock that passes the budget has its error beside it, and the page holds still", async ({ page, site }) => {
  await page.setViewportSize(PHONE);
  await open(page, site, "budget?trend=1&budget=1e8");
  await unfold(page, "Lock, exclude or cap");
  const rule = page.getByRole("combobox", { name: "Treating severe wasting" });
  await rule.evaluate((select) => select.scrollIntoView({ block: "center" }));
  const { y } = await rule.boundingBox();
  await rule.selectOption("lock");
  await expect(programme(page, "treat_severe")).toContainText("does not cover the locked programmes");
  expect(Math.abs((await rule.boundingBox()).y - y)).toBeLessThan(2);
  await type(field(programme(page, "treat_severe"), "At (%)"), "30");
  await expect(page.locator(".caveat")).toContainText(/locked at 30%. It gains 2.0 points, against 2.4 points without/);
});

test("a new budget asks for today's coverage, and can treat severe wasting first", async ({ page, site }) => {
  await open(page, site, "project?place=NTT&edition=2");
  await page.getByRole("link", { name: "What helps" }).click();
  await page.getByRole("link", { name: "Budget", exact: true }).click();
  await type(field(page, "Budget for a year (Rp)"), "Rp 150 miliar");
  await expect(mix(page)).toHaveCount(0);
  await type(field(page, /^Feeding counselling/), "40");
  await button(page, "Go on with these figures").click();
  await expect(page.locator(".caveat")).toContainText("adds no treatment for severe wasting");
  const offer = await page.locator(".severe-first .hint").textContent();
  await page.getByLabel("Treat severe wasting first").check();
  await expect(mix(page).first()).toHaveText("Treating severe wasting");
  await expect(support(page)).toContainText(`lowers stunting by ${offer.match(/fall by ([\d.]+)/)[1]} points`);
  await type(field(page, "Budget for a year (Rp)"), "20 billion");
  await expect(page.locator(".caveat")).toContainText(/treats only 1\d.\d% of severe wasting/);
});

test("where treating severe wasting first saves fewer lives, the offer says why", async ({ page, site }) => {
  await open(page, site, "budget?budget=1e7");
  await expect(page.locator(".severe-first .hint")).toContainText(/a year: −[\d,]+\. Fewer lives are saved because/);
  await type(field(page, /^Budget for a year/), "200 million");
  await expect(page.locator(".severe-first .hint")).toHaveText(/a year: \+[\d,]+\.$/);
});

test("the brief and the message are true to the plan that was in view", async ({ page, site }) => {
  await open(page, site, `budget?trend=1&budget=1e8&exclude=counselling&price.lns_poor=40&${PACKAGE}`);
  await button(page, "Share").click();
  await expect(page.locator(".message textarea")).toHaveValue(
    /lipid supplements, poorer homes 90%.*counselling” excluded/s,
  );
  await page.getByRole("dialog").getByRole("link", { name: "One-page brief" }).click();
  await expect(page.locator(".first-page")).toContainText(/Nutrition plan: Indonesia.*within your limits.*excluded/s);
  await expect(page.locator(".first-page .bullets li")).toHaveCount(3);
  await expect(page.getByRole("row", { name: /poorer homes/ })).toContainText(
    /US\$40 a child\s*Your own figure\s*Dewey/,
  );
  await expect(page.getByRole("row", { name: /other homes/ })).toContainText("Adams 2022");
  await open(page, site, `plan?budget=1e8&${PACKAGE}`);
  await page.getByRole("link", { name: "One-page brief" }).click();
  await expect(support(page)).toContainText("The whole package lowers");
});
