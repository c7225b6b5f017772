// The build writes these into the service worker.

declare const RELEASE: string;
declare const FILES: string[];
declare const LATER_FILES: string[];
declare const HEADERS: Record<string, string>;
