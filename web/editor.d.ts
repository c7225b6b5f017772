// What the app and the editor say to each other.

interface EditorSettings {
  label: string;
  keywords: string[];
  functions: string[];
  mostBytes: number;
}

/** Lines and columns count from 1, in characters. */
interface EditorMark {
  line: number;
  column: number;
  length: number;
  severity: "error" | "warning";
  message: string;
}

interface Window {
  TumbuhEditor: typeof import("./editor/main.js");
}
