import start, { sketch } from "wasm:app";
import { serve } from "./serve.js";

serve((module) => start({ module_or_path: module }), sketch);
