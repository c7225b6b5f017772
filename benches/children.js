// Made-up children, with weights, clusters and strata. The page and its peer read the same text.

/**
 * It needs nothing outside itself, so that it can also run in the page.
 * @param {number} count
 */
export function childrenCsv(count) {
  let state = 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const row = (/** @type {number} */ at) => {
    const [cluster, days] = [Math.floor(at / 28), 180 + Math.floor(1640 * random())];
    const height = (48 + 1.36 * Math.sqrt(days)) * (1 + 0.042 * normal());
    const weight = 15.4 * (height / 100) ** 1.8 * (1 + 0.095 * normal());
    const design = `D${cluster % 44},${cluster % 44},${cluster},${(200 + 900 * random()).toFixed(2)}`;
    return `${design},${random() < 0.5 ? "m" : "f"},${days},${weight.toFixed(1)},${height.toFixed(1)}\n`;
  };
  const rows = Array.from({ length: count }, (_, at) => row(at));
  return `district,stratum,cluster,sampling_weight,sex,age_days,weight_kg,height_cm\n${rows.join("")}`;
}
