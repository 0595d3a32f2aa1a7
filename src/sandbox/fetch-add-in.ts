import { type AddIn, customFunctionsHost, type FunctionMetadata } from "../engine/add-in";

export async function fetchSiteFile(name: string): Promise<Response> {
  const response = await fetch(`../${name}`);
  if (!response.ok) throw new Error(`${name} could not be fetched (status ${response.status}).`);
  return response;
}

/** Loads into this page the same functions.js and functions.json that Excel loads. */
export async function fetchAddIn(): Promise<AddIn> {
  const { CustomFunctions, implementations } = customFunctionsHost();
  Object.assign(globalThis, { CustomFunctions });
  const loaded = new Promise((onload, reject) => {
    const onerror = () => reject(new Error("functions.js could not be fetched."));
    const script = document.createElement("script");
    document.head.append(Object.assign(script, { src: "../functions.js", onload, onerror }));
  });
  const [response] = await Promise.all([fetchSiteFile("functions.json"), loaded]);
  const { functions } = (await response.json()) as { functions: FunctionMetadata[] };
  return { metadata: functions, implementations };
}
