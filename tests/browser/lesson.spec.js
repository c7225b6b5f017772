// An educator's own lesson: made, passed on and played. The villages' figures are made up.
import JSZip from "jszip";
import { place, storeSets, storedFigures } from "./storage.js";
import { answer, button, download, expect, field, menu, open, settle, support, test, type } from "./support.js";

const MARKUP = "<img src=x onerror=alert(1)> & [words](stunting) </script>";
const panel = (page) => page.locator(".lesson");
const titles = (page) => page.locator(".steps h3");

/** More of them than a study's link can carry. */
const VILLAGES = Array.from({ length: 45 }, (_, at) => place(`Desa ${at}`, { 2021: 20 + at / 2, 2024: 12 + at / 2 }));

const STEPS = [
  { title: "Where we are", link: "project?trend=1", note: MARKUP },
  { title: "Our village", link: "project?place=Desa+Ara&trend=1&survey=2019:31&survey=2024:22" },
  { title: "All our villages", link: "compare?among=Desa" },
  { title: "Treatment does little", link: "scenarios?preset=published", question: "How far does stunting fall?" },
  { title: "What matters most", link: "sobol?preset=published" },
];

async function addStep(page, { title, note = "", question }) {
  await button(page.locator(".building"), "Add to my lesson").click();
  await field(page, "Title of the step").fill(title);
  await field(page, "Note for the class").fill(note);
  if (question) {
    await page.getByText("Ask a question first").click();
    await field(page, "Question").fill(question);
    await field(page, "Answer 1").fill("A lot");
    await button(page, "Add step").click();
    await expect(page.getByRole("alert")).toContainText("Give 2 to 4 answers");
    await field(page, "Answer 3").fill("A little");
    await page.getByLabel("Right answer").selectOption("Answer 3");
  }
  await button(page, "Add step").click();
}

/** Plays the lesson from its first screen with the arrow key, and expects each view to answer as it did for its author. */
async function playThrough(page, answers) {
  for (const [at, { title, note, question }] of STEPS.entries()) {
    await expect(panel(page)).toContainText(`Lesson: Kelas 3 · ${at + 1} of 5`);
    if (question) {
      await expect(panel(page).getByRole("heading")).toHaveText(question);
      await expect(page.locator(".answer:visible, figure:visible")).toHaveCount(0);
      await button(page, "A lot").click();
      await expect(panel(page)).toContainText("You chose “A lot”. The answer: A little");
    }
    await expect(panel(page).getByRole("heading")).toHaveText(title);
    if (note) await expect(panel(page).locator(".as-typed")).toHaveText(note);
    await expect(answer(page)).toHaveText(answers[at]);
    await expect(page.locator("img, .callout.problem")).toHaveCount(0);
    await page.keyboard.press("ArrowRight");
  }
  await expect(panel(page)).toContainText("5 of 5");
}

test("a lesson of five steps opens from its link in a clean profile, plays offline, and makes a deck", async ({
  page,
  site,
  browser,
}, info) => {
  await storeSets(page, site, { Desa: VILLAGES });
  await open(page, site, "my-lesson");
  await field(page, "Title of the lesson").fill("Kelas 3");
  await button(page, "Choose a view to add").click();
  const answers = [];
  for (const at of [0, 2, 1, 3, 4]) {
    await open(page, site, STEPS[at].link);
    answers[at] = await answer(page).textContent();
    await addStep(page, STEPS[at]);
  }
  await page.getByRole("link", { name: "My lesson: 5 steps" }).click();
  await button(page, "Up: step 3").click();
  await button(page, "Remove: step 5").click();
  await button(page, "Undo").click();
  await page.reload();
  await expect(titles(page)).toHaveText(STEPS.map(({ title }) => title));

  const link = await field(page, "Link to the whole lesson").inputValue();
  const copy = await download(page, button(page, "Download for offline use"));
  await copy.file.saveAs(info.outputPath("class.html"));
  const saved = await download(page, button(page, "Save lesson file"));
  const deck = await download(page, button(page, "Save as slides (.pptx)"));
  await deck.file.saveAs(info.outputPath("class.pptx"));
  await expect(titles(page)).toHaveCount(5);

  const parts = await JSZip.loadAsync(deck.bytes);
  const part = (name) => parts.file(`ppt/${name}.xml`).async("string");
  expect([parts.file(/slides\/slide\d+\.xml$/).length, parts.file(/\.png$/).length]).toEqual([7, 5]);
  expect(await part("slides/slide2")).toContain("&lt;img src=x onerror=alert(1)&gt; &amp;");
  expect(await part("slides/slide5")).toContain("How far does stunting fall?");
  expect(await part("slides/slide6")).toContain("The answer: B. A little");
  for (const [at, slide] of [2, 3, 4, 6, 7].entries())
    expect(await part(`notesSlides/notesSlide${slide}`)).toContain(answers[at]);

  const student = await (await browser.newContext()).newPage();
  await student.goto(link);
  await playThrough(student, answers);
  await student.goto(link.slice(0, -40));
  await expect(student.getByRole("alert")).toContainText("This link was cut short");
  await expect(student.locator(".view")).toBeHidden();
  await student.goto(link.replace(/(?<=lesson=z\..{50}).{4}/, "AAAA"));
  await expect(student.getByRole("alert")).toContainText("The lesson in this link is damaged");
  await button(student, "Go on without this lesson").click();
  await student.getByLabel("Open lesson file").setInputFiles(await saved.file.path());
  await expect(titles(student)).toHaveCount(5);
  expect(await storedFigures(student)).toEqual({});
  await student.context().close();

  const classroom = await (await browser.newContext({ offline: true })).newPage();
  await classroom.goto(`file://${info.outputPath("class.html")}`);
  await playThrough(classroom, answers);
  await classroom.context().close();
});

test("a lesson goes on through sliders, other views and a reload, and says when it has ended", async ({
  page,
  site,
}) => {
  await open(page, site, "my-lesson");
  await page.getByText("Start from a built-in lesson").click();
  await button(page, "Wasting and stunting").click();
  await button(page, "Show: step 3").click();
  await settle(page);
  const asMade = await answer(page).textContent();

  await button(page, "Full screen").click();
  await expect(page.locator("header")).toBeHidden();
  await page.getByRole("slider").first().press("ArrowRight");
  await expect(page).toHaveURL(/lesson=z\..*&preset=published&.*=0\./);
  await expect(panel(page)).toContainText("3 of 4");
  await page.keyboard.press("PageUp");
  await expect(panel(page)).toContainText("2 of 4");
  await page.keyboard.press("ArrowRight");
  await button(page, "Exit full screen").click();

  await menu(page, "Compare");
  await expect(page).toHaveURL(/compare\?lesson=z\./);
  await page.reload();
  await button(page, "Return to this step").click();
  await expect(answer(page)).toHaveText(asMade);

  await page.getByRole("link", { name: "Tumbuh", exact: true }).click();
  await expect(page.locator(".toast").last()).toContainText("You have left the lesson.");
  await button(page, "Undo").click();
  await expect(panel(page)).toContainText("3 of 4");
});

test("a what-if keeps its percentage when its surveys are corrected, and its own chart is in the deck", async ({
  page,
  site,
}) => {
  const village = "place=Desa&trend=1&survey=2019:31:9&survey=2024:22:8";
  const surveys = [
    { year: 2019, stunting: 31, wasting: 9 },
    { year: 2024, stunting: 22, wasting: 8 },
  ];
  await storeSets(page, site, { Mine: [{ name: "Desa", surveys }] });
  await open(page, site, "my-lesson");
  await button(page, "Choose a view to add").click();
  await open(page, site, `project?${village}`);
  await type(field(page, "Becoming stunted"), "-30");
  await type(field(page, "Becoming wasted"), "-40");
  const change =
    /^If 40% fewer children became wasted and 30% fewer|^If 30% fewer children became stunted and 40% fewer/;
  await expect(answer(page)).toHaveText(change);
  await addStep(page, { title: "Prevention" });
  await open(page, site, `surveys?${village}`);
  await type(field(page, "Stunting 2024"), "14");
  await open(page, site, "my-lesson");
  await button(page, "Use the saved surveys").click();

  const deck = await JSZip.loadAsync((await download(page, button(page, "Save as slides (.pptx)"))).bytes);
  expect(deck.file(/\.png$/)).toHaveLength(2);
  await button(page, "Play").click();
  await expect(page).toHaveURL(/survey=2024:14/);
  await expect(answer(page)).toHaveText(change);
});

test("a step after a question draws its own chart, keeps a half-written note, and follows a corrected survey", async ({
  page,
  site,
}) => {
  const lineEnds = () => page.locator(".plot").first().locator(".line-labels").textContent();
  const village = "project?place=Desa&trend=1&survey=2019:31&survey=2024:22";
  await storeSets(page, site, { Mine: [place("Desa", { 2019: 31, 2024: 22 })] });
  await open(page, site, "my-lesson");
  await button(page, "Choose a view to add").click();
  await addStep(page, { title: "Indonesia" });
  await open(page, site, village);
  const ends = await lineEnds();
  await button(page, "Add to my lesson").click();
  await field(page, "Note for the class").fill("Half a thought");
  await page.reload();
  await button(page, "Add to my lesson").click();
  await expect(field(page, "Note for the class")).toHaveValue("Half a thought");
  await page.keyboard.press("Escape");
  await addStep(page, { title: "Ours", question: "And ours?" });

  await open(page, site, "my-lesson");
  await button(page, "Play").click();
  await settle(page);
  await button(page, "Next").click();
  await expect(page.locator("[data-busy], [aria-busy=true]")).toHaveCount(0);
  await button(page, "Show the answer").click();
  await expect.poll(lineEnds).toBe(ends);

  await button(page, "Finish").click();
  await open(page, site, village.replace("project", "surveys"));
  await type(field(page, "Stunting 2024"), "18");
  await open(page, site, "my-lesson");
  await expect(page.locator("main")).toContainText("Step 2 has surveys that differ");
  await button(page, "Use the saved surveys").click();
  await button(page, "Show: step 2").click();
  await button(page, "A lot").click();
  await expect(support(page)).toContainText("18% in the 2024 survey");
});
