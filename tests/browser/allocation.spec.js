// One budget among many places. Every district's figures here are made up.
import {
  answer,
  button,
  chartCsv,
  csvFile,
  expect,
  field,
  open,
  paste,
  settle,
  sharedLink,
  test,
  tumbuh,
  type,
} from "./support.js";

const DISTRICTS = Array.from({ length: 22 }, (_, at) => `Kabupaten Rekaan ${String.fromCharCode(65 + at)}`);
const row = (name, at) => [2022, 2024].map((year) => `${name};${year};${2048 - year + at};${6 + (at % 9)}`).join("\n");
const TABLE = ["kabupaten;tahun;stunting;wasting", ...DISTRICTS.map(row)].join("\n");

const pages = async (page, format) => (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
const link = (page, name) => page.getByRole("link", { name, exact: true });

test.describe("on a phone, in Indonesian, in the dark", () => {
  test.use({ locale: "id-ID", viewport: { width: 390, height: 844 }, colorScheme: "dark" });

  test("a file of districts and a sum in rupiah become a brief that names them", async ({
    page,
    site,
    browser,
  }, info) => {
    await open(page, site, "import");
    await page.getByLabel("Pilih file", { exact: true }).setInputFiles(csvFile("Provinsi Rekaan.csv", TABLE));
    await button(page, /^Pakai/).click();
    await page.keyboard.press("Escape");
    await link(page, "Intervensi").click();
    await link(page, "Antarwilayah").click();
    await type(field(page, "Anggaran per tahun (Rp)"), "Rp 150 miliar");

    await expect(page.locator(".asking")).toContainText("Belum diisi: 22");
    await type(field(page, DISTRICTS[0]), "30.000");
    await paste(
      field(page, DISTRICTS[1]),
      DISTRICTS.slice(1)
        .map((_, at) => 20_000 + 500 * at)
        .join("\n"),
    );
    await button(page, "Selesai").click();
    await button(page, "Lanjutkan dengan angka ini").click();
    await expect(answer(page)).toHaveText(/^Stunting pada 2029: [\d,]+% tanpa rencana ini, [\d,]+% dengan rencana ini/);
    await type(field(page, "Jatah minimal tiap wilayah (%)"), "50");
    await expect(page.locator(".division")).toContainText("paling sedikit 50%");
    await page.reload();
    await settle(page);
    const [sentence, csv, shared] = [await answer(page).textContent(), await chartCsv(page), page.url()];
    expect(csv).toBe(tumbuh("allocate", shared));
    expect(Number(csv.trim().split("\n").at(-1).split(",")[3]) * 16_500).toBeCloseTo(150e9, -8);

    await link(page, "Ringkasan satu halaman").click();
    await settle(page);
    await expect(answer(page)).toHaveText(sentence);
    expect((await page.locator(".place-sums span").allTextContents()).sort()).toEqual(DISTRICTS);
    await expect(page.locator(".first-page .bullets li")).toHaveCount(3);
    await expect(page.locator(".second-page .qr")).toBeVisible();
    expect([await pages(page, "A4"), await pages(page, "Letter")]).toEqual([2, 2]);
    await page.pdf({ format: "A4", path: info.outputPath("brief.pdf") });

    const onPaper = await page.evaluate(() => {
      dispatchEvent(new Event("beforeprint"));
      const chart = document.querySelector(".plot .main-svg");
      return [chart.getAttribute("width"), chart.querySelector(".xtick text").style.fill];
    });
    expect(onPaper).toEqual(["680", "rgb(68, 79, 75)"]);

    const reader = await browser.newPage({ locale: "id-ID" });
    await reader.goto(page.url());
    await expect(answer(reader)).toHaveText(sentence);
    await reader.close();
  });
});

test("a set abroad is in dollars, and counts lives once it has deaths", async ({ page, site }) => {
  await open(page, site, "allocate?member=A,,9000,,2024:30:9&member=B,,5000,,2024:20:5&member.count=2&budget=5e4");
  await button(page, "Enter death rates").click();
  await type(field(page, "One rate for all these places"), "40");
  await type(field(page, "B"), "25");
  await button(page, "Done").click();
  await expect(page.locator(".tiles")).toContainText(/US\$50,000.*Lives saved/s);
  await expect(page).toHaveURL(/deaths\.A=40&deaths\.B=25/);
});

test("under both aims each figure has its own name, and every caveat is on the brief's first page", async ({
  page,
  site,
}) => {
  const members = ["A,,9000,,2024:30:9", "Old,,5000,,2009:40:5", "Unsurveyed,,5000,,2024::5"];
  const set = `member=${members.join("&member=")}&member.count=3&budget=5e4&exclude=cash&weight=50`;
  await open(page, site, `allocate?${set}`);
  const [, points] = (await page.locator(".support").textContent()).match(/stunting by ([\d.]+) points and wasting by/);
  const stunted = await page.locator(".tiles > div", { hasText: "Fewer stunted" }).locator(".figure").textContent();
  expect(Math.abs((100 * Number(stunted)) / 14_000 - Number(points))).toBeLessThan(0.1);
  const offer = await page.locator(".severe-first .hint").textContent();
  const [, stunting, wasting] = offer.match(
    /stunting would then fall by ([\d.]+) .* wasting would then fall by ([\d.]+)/,
  );
  await page.getByLabel("Treat severe wasting first").check();
  await expect(page.locator(".support")).toContainText(
    `stunting by ${stunting} points and wasting by ${wasting} points`,
  );

  await open(page, site, `allocate-brief?${set}`);
  for (const words of ["excluded", "severe wasting", "In Old, the latest", "missing for Unsurveyed", "taken as 0"]) {
    await expect(page.locator(".first-page .bullets")).toContainText(words);
  }
});

test("the provinces' division is on the map and in bars, and its fullest brief has two pages", async ({
  page,
  site,
}) => {
  await open(page, site, "allocate?edition=2&budget=5e7");
  const first = page.locator(".shares li").first();
  for (const [show, figure] of [
    ["For each child", /^US\$[\d.]+ /],
    ["Lives", /^\d+ /],
  ]) {
    await page.getByRole("group", { name: "Show" }).getByRole("radio", { name: show }).check();
    await expect(first.locator(".figure")).toHaveText(figure);
    const [name, own] = [await first.locator("b").textContent(), await first.locator(".figure").textContent()];
    await expect(page.locator(`.map [aria-label^="${name}:"]`)).toHaveAttribute(
      "aria-label",
      `${name}: ${own.split(" (")[0]}`,
    );
  }
  expect(await chartCsv(page)).toBe(tumbuh("allocate", await sharedLink(page)));

  await open(
    page,
    site,
    "allocate-brief?lang=id&edition=2&title=Rapat&currency=Rp:16500&budget=1e9&aim=lives&floor=50&most.cash=9",
  );
  expect([await pages(page, "A4"), await pages(page, "Letter")]).toEqual([2, 2]);
});
