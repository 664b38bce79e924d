import { join } from "node:path";
import { readJsonLines } from "../../bench/data.ts";
import { fetchSet, SETS } from "../../bench/fetch/sets.ts";
import { tempFolder } from "../fixtures.ts";
import { serve } from "../servers/loopback.ts";

/**
 * Stands in for GitHub. `answer` is given a file's path in its repository, and returns the content, or a function
 * that writes the response, or nothing for a file that does not exist.
 */
export async function openSources(answer) {
  const requests = [];
  const baseUrl = await serve((request, response) => {
    requests.push(request.url);
    const content = answer(request.url.split("/").slice(4).join("/"));
    if (typeof content === "function") {
      content(response);
    } else {
      response.writeHead(content === undefined ? 404 : 200).end(content);
    }
  });
  const folder = tempFolder();
  return {
    baseUrl,
    folder,
    requests,
    fetch: (name) => fetchSet(SETS[name], { folder, baseUrl }),
    rows: (file) => readJsonLines(join(folder, file)),
  };
}
