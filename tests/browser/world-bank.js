// A stand-in for the World Bank's service, on loopback. Its figures are made up.
import { createServer } from "node:http";

const row = (code, date, value) => ({ countryiso3code: code, date, value });

function body(path, [code, name]) {
  const country = (id, name, region) => ({ id, name, region: { id: region } });
  if (!path.includes("indicator")) return [{ pages: 1 }, [country(code, name, "EAS"), country("WLD", "World", "NA")]];
  if (path.includes("SP.POP")) return [{ pages: 1 }, [row(code, "2012", 500), row(code, "2030", 600)]];
  if (path.includes("SH.DYN")) return [{ pages: 1 }, [row(code, "2023", path.includes("MORT") ? 41 : 20)]];
  if (!path.includes("STNT")) return [{ pages: 0 }, null];
  return path.endsWith("page=1")
    ? [{ pages: 2 }, [row(code, "2022", 24), row("WLD", "2022", 22)]]
    : [{ pages: 2 }, [row(code, "2012", 30), row(code, "2016", null)]];
}

/** Its next `failures` requests get an error. It has one country, with this code and name. */
export async function worldBank(country = ["AAA", "Aland"]) {
  const service = { asked: [], failures: 0 };
  const server = createServer((request, response) => {
    service.asked.push(request.url);
    response.writeHead(service.failures-- > 0 ? 502 : 200, { "Access-Control-Allow-Origin": "*" });
    response.end(JSON.stringify(body(request.url, country)));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve).unref());
  return Object.assign(service, {
    address: `http://127.0.0.1:${server.address().port}/v2`,
    close: () => server.close(),
  });
}
