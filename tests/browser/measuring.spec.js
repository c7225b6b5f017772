// Every child here is made up.
import { answer, button, csvFile, download, expect, field, open, pick, settle, test, tumbuh } from "./support.js";

const PRIVATE = /Zubaedah|Yohanes|Xaverius|320501770/;

/** A register in e-PPGBM's layout. `written` gives each height as its post writes it down. */
function register(year, written) {
  let state = year;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const date = (days) => new Date(Date.UTC(year, 7, 15 - days)).toLocaleDateString("en-GB", { timeZone: "UTC" });
  const decimal = (number) => number.toFixed(1).replace(".", ",");
  const row = (at) => {
    const days = 180 + Math.floor(1640 * random());
    const height = (46.5 + 1.36 * Math.sqrt(days)) * (1 + 0.038 * normal());
    const weight = 15.4 * (height / 100) ** 1.8 * (1 + 0.085 * normal()) * (at === 7 ? 10 : 1);
    const child = [at + 1, `320501770${String(at).padStart(6, "0")}1`, `Zubaedah ${at}`, random() < 0.5 ? "L" : "P"];
    const home = ["Yohanes", "JAWA BARAT", "GARUT", "REKAAN", "Rekaan", `Desa ${"AB"[at % 2]}`, `Mawar ${at % 8}`];
    const visit = [date(0), decimal(weight), decimal(written(height, at % 8)), days < 731 ? "Terlentang" : "Berdiri"];
    return [...child, date(days), "3,1", "49", ...home, `Jl. Xaverius ${at}`, ...visit].join(";");
  };
  const headings =
    "No;NIK;Nama;JK;Tgl Lahir;BB Lahir;TB Lahir;Nama Ortu;Prov;Kab/Kota;Kec;Pukesmas;Desa/Kel;Posyandu;Alamat;" +
    "Tanggal Pengukuran;Berat;Tinggi;Cara Ukur";
  return [headings, ...Array.from({ length: 400 }, (_, at) => row(at))].join("\n");
}

const report = (page) => page.locator(".report");
const stored = (page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location.href]));

test.describe("on a phone, in Indonesian", () => {
  test.use({ locale: "id-ID", viewport: { width: 390, height: 844 } });

  test("a register goes to its rate, its quality and its forecast, and its names go nowhere", async ({
    page,
    site,
  }, info) => {
    const logged = [];
    page.on("console", (message) => logged.push(message.text()));
    const rows = register(2024, (height, post) => (post === 1 ? Math.round(height) : height));
    await open(page, site, "import");
    await page.getByLabel("Pilih file data balita").setInputFiles(csvFile("eppgbm.csv", rows));
    await expect(answer(report(page))).toBeInViewport();
    await expect(answer(report(page))).toContainText("ada masalah pada datanya");
    await expect(report(page).locator(".teams tbody tr").first()).toContainText(/Mawar 1.*dibulatkan.*Tidak lolos/);
    await expect(report(page)).toContainText("Berat badan tidak wajar untuk umurnya: baris 9");
    await expect(report(page).locator(".drawing svg")).toHaveCount(5);

    const own = await download(page, button(page, "File Anda dengan z-score"));
    expect(own.bytes.toString()).toMatch(/Zubaedah 399;.*Jl\. Xaverius 399;.*;-?\d,\d\d;/);
    await own.file.saveAs(info.outputPath("scored.csv"));
    const rates = (await download(page, button(page, "Semua prevalensi (CSV)"))).bytes.toString();
    expect(rates).toBe(tumbuh("measure", info.outputPath("scored.csv")));
    const [estimate, low, high] = rates
      .split("\n")[1]
      .split(",")
      .slice(5)
      .map((text) => Number(text).toFixed(1).replace(".", ","));
    await expect(report(page).locator(".rates tbody tr").first()).toContainText(`${estimate}% ${low}–${high}`);

    await page.getByLabel("Tampilkan hasil ukur").check();
    await expect(page.locator(".grid")).toContainText("Berdiri");
    const rest = await Promise.all([page.content(), download(page, button(page, "Daftar baris ini (CSV)"))]);
    expect(`${rest[0]} ${rest[1].bytes} ${rates}`).not.toMatch(PRIVATE);
    const printed = (await page.pdf({ format: "A4" })).toString("latin1");
    expect(printed.match(/\/Type\s*\/Page\b/g)).toHaveLength(1);

    await button(page, "Simpan dan lihat prediksi").click();
    await settle(page);
    await expect(page.locator(".view")).toHaveAttribute("data-view", "project");
    await expect(answer(page)).toContainText("Rekaan");
    await expect(page.locator(".support")).toContainText(`penimbangan rutin 2024 sebesar ${estimate}%`);
    expect(`${await stored(page)} ${logged}`).not.toMatch(PRIVATE);
  });
});

test("poor measuring leaves no rate in the headline, and next year's register joins the place", async ({
  page,
  site,
}) => {
  await open(page, site, "import");
  await pick(
    page,
    csvFile(
      "2023.csv",
      register(2023, (height) => 5 * Math.round(height / 5)),
    ),
  );
  await expect(answer(report(page))).toHaveText(
    "Stunting: the measurements are too poor to give a rate that can be trusted.",
  );
  await button(page, "Keep it anyway").click();
  await expect(page.locator(".caveat").first()).toContainText("failed the quality checks");

  await page.goBack();
  await pick(
    page,
    csvFile(
      "2024.csv",
      register(2024, (height) => height),
    ),
  );
  await expect(answer(report(page))).toContainText(/^Stunting is [\d.]+% among/);
  await expect(report(page)).toContainText("are added to your stored place “Rekaan”");
  await button(page, "Keep it, and see the forecast").click();
  await expect(page).toHaveURL(/place=Rekaan&surveys=2&survey=2023:.*&survey=2024:/);
  await settle(page);
  await expect(page.locator(".caveat").first()).not.toContainText("failed the quality checks");
});

test("dates and a missing year are asked about, and a place can be chosen", async ({ page, site }) => {
  await open(page, site, "import");
  const rows = "village,sex,dob,height\nAra,m,03/05/2022,70\nAra,f,04/05/2022,85\nBeru,f,04/06/2022,84\n";
  await pick(page, csvFile("a.csv", rows));
  await page.getByLabel("Date of measurement").fill("2024-05-02");
  await button(page, "Day first (31/12)").click();
  await expect(report(page).locator(".support")).toContainText("The rows give 33.3%");
  await report(page).getByLabel("Place", { exact: true }).selectOption("Ara");
  await expect(report(page).locator(".support")).toContainText("The rows give 50%");
  await expect(field(page, "Name of the place")).toHaveValue("Ara");

  await pick(page, csvFile("b.csv", "sex,age_days,height\nm,730,70\nf,700,85\n"));
  await page.getByLabel("Year of measurement").selectOption("2022");
  await button(page, "Keep it, and see the forecast").click();
  await expect(page).toHaveURL(/survey=2022:50:/);
});
