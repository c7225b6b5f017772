import start, { answer } from "wasm:sketcher";
import { serve } from "./serve.js";

serve((module) => start({ module_or_path: module }), answer);
