// A client of the HTTP API. cubage.ts is what openapi-typescript makes of /openapi.json.
import createClient from "openapi-fetch";
import type { components, paths } from "./cubage.js";

type Schemas = components["schemas"];

export async function main(baseUrl: string): Promise<void> {
  const client = createClient<paths>({ baseUrl });
  const book: Schemas["Item"] = { id: "book", length: 20, width: 15, height: 3.5, quantity: 2, rotation: "upright" };
  const carton: Schemas["Container"] = { id: "carton", length: 30, width: 22, height: 15 };
  const problem: Schemas["Problem"] = { containers: [carton], items: [book] };

  const { data: solution, error } = await client.POST("/v1/solve", { body: problem, params: { query: { effort: 100 } } });
  if (error) throw new Error(error.detail);
  const placements: Schemas["Placement"][] = solution.containers.flatMap((c) => c.placements);
  console.log(`${solution.status}: ${placements.length} pieces in ${solution.value} carton`);

  const verdict = await client.POST("/v1/verify", { body: { problem, solution: { containers: solution.containers } } });
  console.log(`valid: ${verdict.data?.valid}`);

  const job = await client.POST("/v1/jobs", { body: problem });
  console.log(`job: ${job.response.headers.get("Location") === `/v1/jobs/${job.data?.id}`}`);

  const refused = await client.POST("/v1/solve", { body: { ...problem, items: [{ ...book, width: 0 }] } });
  for (const fault of refused.error?.errors ?? []) console.log(fault.path?.split(": ").at(-1));
}
