import type { IncomingMessage } from "node:http";

/** The page may load nothing from elsewhere, and no other site may frame it or embed its files. */
export const SECURITY_HEADERS = {
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    // The component library sets style attributes.
    "style-src-attr 'unsafe-inline'",
    "font-src data:",
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "cache-control": "no-cache",
};

/**
 * Any site that the user visits can send requests to loopback. Its `Origin` gives it away,
 * or its `Host` if it has pointed its own name at this machine.
 */
export function isOwnRequest({ headers: { host = "", origin } }: IncomingMessage): boolean {
  // Any port, so that the page also works through a forwarded one.
  return (
    /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) && (origin === undefined || origin === `http://${host}`)
  );
}
