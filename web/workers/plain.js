import start, { answer } from "wasm:plain";
import { serve } from "./serve.js";

serve((module) => start({ module_or_path: module }), answer);
