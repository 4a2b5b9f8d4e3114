// POST /page/pack, whose answer is one line of JSON for each piece of news.
import { send } from "../server";
import type { FixedContainer, Inputs, Result, View } from "../types";

export interface PackRequest {
  inputs: Inputs;
  /** Those of the alternative to go on from. */
  problem?: string;
  solution?: string;
  fixed?: FixedContainer[];
}

export interface News {
  id: string;
  /** The time that the search was given, or 0 if the server limits its work instead. */
  seconds: number;
  preview?: View;
  result?: Result;
  stopped?: "bound" | "time" | "effort" | "interrupted" | "finished";
  error?: string;
}

const cutOff = "The connection to the server was lost during the search. Pack again when it is back.";

/** Returns the last line, which has the result. `hear` is called with each line before it. */
export async function streamPack(request: PackRequest, seconds: number | undefined, signal: AbortSignal, hear: (news: News) => void): Promise<News & { result: Result }> {
  const path = seconds ? `page/pack?time=${seconds}s` : "page/pack";
  const response = await send("POST", path, { body: JSON.stringify(request), headers: { "Content-Type": "application/json" }, signal });
  for await (const line of lines(response)) {
    signal.throwIfAborted();
    const news = JSON.parse(line) as News;
    if (news.error) throw new Error(`There is no plan: ${news.error}.`);
    if (news.result) return { ...news, result: news.result };
    hear(news);
  }
  signal.throwIfAborted();
  throw new Error(cutOff);
}

/** Yields the whole lines of an answer, until it ends or breaks off. */
async function* lines(response: Response): AsyncGenerator<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (;;) {
    const chunk = await reader?.read().catch(() => undefined);
    if (!chunk || chunk.done) return;
    const parts = chunk.value.split("\n");
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop() ?? "";
    yield* parts;
  }
}
