import { writeFileSync } from "node:fs";
import jsQR from "jsqr";
import { answer, button, download, expect, field, open, settle, test, type } from "./support.js";

test("a study gets a title and a note, and survives a study file", async ({ page, site }, info) => {
  await open(page, site, "fit?place=Aceh&trend=1");
  await button(page, "Share").click();
  await page.getByText("Add a title and a note").click();
  await type(field(page, "Title (optional)"), "<i>Kelas</i> 3");
  await type(field(page, "Note (optional)"), "A & B");
  const link = await field(page, "Link to this study").inputValue();
  const saved = await download(page, button(page, "Save study file"));
  expect(saved.name).toMatch(/^tumbuh-\d+\.\d+\.\d+-study\.json$/);

  await open(page, site, "project");
  await button(page, "Share").click();
  writeFileSync(info.outputPath("bad.json"), "{");
  await page.getByLabel("Open study file").setInputFiles(info.outputPath("bad.json"));
  await expect(page.getByRole("dialog")).toContainText("not a complete Tumbuh study file");
  await page.getByLabel("Open study file").setInputFiles(await saved.file.path());
  await expect(page).toHaveURL(link);
  await expect(page.locator(".heading p")).toHaveText(["<i>Kelas</i> 3", "A & B"]);
});

test("the QR code reads as the link", async ({ page, site }) => {
  await open(page, site, "project?preset=published&phi_w=0.25");
  await button(page, "Share").click();
  await page.getByText("QR code").click();
  const pixels = await page.locator(".qr").evaluate((svg) => {
    const size = 4 * svg.viewBox.baseVal.width;
    const context = new OffscreenCanvas(size, size).getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, size, size);
    context.fillStyle = "black";
    context.scale(4, 4);
    context.fill(new Path2D(svg.firstElementChild.getAttribute("d")));
    return { size, data: [...context.getImageData(0, 0, size, size).data] };
  });
  expect(jsQR(Uint8ClampedArray.from(pixels.data), pixels.size, pixels.size).data).toBe(
    `${site}#/s/project?preset=published&phi_w=0.25/end`,
  );
});

test("the snippet embeds the view in another site, without the menus", async ({ page, site, host }, info) => {
  await open(page, site, "project?place=Bali&trend=1");
  await button(page, "Share").click();
  await page.getByText("Embed in another page").click();
  writeFileSync(info.outputPath("index.html"), await field(page, "Code to paste").inputValue());
  await page.goto((await host({ folder: info.outputPath(), isolated: false })).url);
  const frame = page.frameLocator("iframe");
  await expect(answer(frame)).toContainText("Bali");
  await expect(frame.locator(".caption").first()).toContainText("95% range for 2029");
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  await expect(frame.getByRole("link", { name: "Open in Tumbuh" })).toHaveAttribute(
    "href",
    "#/s/project?place=Bali&trend=1/end",
  );
});

test("the brief prints on one page", async ({ page, site }) => {
  await open(page, site, "brief?title=Kelas+3&note=For+Tuesday");
  await expect(page.locator(".brief")).toContainText("would have to fall by");
  for (const format of ["A4", "Letter"])
    expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("each lesson asks for a prediction and then shows the result", async ({ page, site }) => {
  await open(page, site, "learn");
  await expect(page.locator(".lessons a")).toHaveCount(7);
  for (let lesson = 0; lesson < 7; lesson++) {
    await page.locator(".lessons a").nth(lesson).click();
    for (const next of ["Next", "Back to the lessons"]) {
      await page.locator(".lesson .row button").nth(2).click();
      await expect(page.locator(".lesson")).toContainText(/You were right|You chose/);
      await settle(page);
      await expect(answer(page)).not.toBeEmpty();
      await button(page, next).click();
    }
  }
});

test("a term opens its meaning, and leads to the glossary", async ({ page, site }) => {
  await open(page, site, "sobol");
  await page.getByText("How this works").click();
  await button(page, "Sobol index").click();
  await expect(page.getByRole("dialog")).toContainText("share of the variation");
  await page.getByRole("dialog").getByRole("link", { name: "Glossary" }).click();
  await expect(page.getByRole("term").filter({ hasText: "Z-score" })).toBeVisible();
});

test.describe("in an Indonesian browser", () => {
  test.use({ locale: "id-ID" });

  test("sentences, numbers, charts and errors are Indonesian, and the switch is remembered", async ({ page, site }) => {
    await open(page, site, "project?trend=1&phi_w=-1.5");
    await expect(page.locator("html")).toHaveAttribute("lang", "id");
    await expect(answer(page)).toContainText("target stunting 14,2% pada 2029");
    await expect(page.getByRole("alert")).toContainText("tetapi nilainya -1,5");
    await expect(page.locator(".plot").first()).toContainText("14,2%");
    await expect(page.locator("footer")).toContainText("Diterjemahkan oleh model");
    await type(field(page, "BBLR"), "4,5");
    await expect(page).toHaveURL(/future.q_w=0.045\/end$/);
    await button(page, "EN: English").click();
    await expect(answer(page)).toContainText("If 4.5% of babies had a low birth weight");
    await page.goto(site);
    await expect(answer(page)).toContainText("is unlikely to meet");
  });

  test("an acronym keeps its capitals inside a sentence", async ({ page, site }) => {
    await open(page, site, "fit?model=bsir");
    await expect(page.locator("main")).toContainText("c (MP-ASI)");
  });
});
