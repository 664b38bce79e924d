import { expect, it } from "vitest";
import { gpuToLoad } from "../../src/model/embedded/llama-library.ts";

it("asks for a build without a GPU only where there is one", () => {
  expect(gpuToLoad(false, { platform: "linux", arch: "x64" })).toBe(false);
  expect(gpuToLoad(false, { platform: "darwin", arch: "arm64" })).toBe("auto");
});
