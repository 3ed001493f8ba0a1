// Generated from scripts/workflows/cycle/report/page/parts.ts by `npm run compile`. Do not edit.
import { html } from "../../../../shared/page/html.js";
export function lookOf({ step, status, failures }, unit, cycle) {
  if (status === "passed") return { tone: failures.length > 0 ? "warn" : "good", mark: "\u2713", label: "passed" };
  if (status === "not_applicable") return { tone: "quiet", mark: "n/a", label: "not applicable" };
  if (status === "not_reached") return { tone: "quiet", mark: "\xB7", label: "not reached" };
  if (step !== unit.stands_at) return { tone: failures.length > 0 ? "bad" : "quiet", mark: "\u21BB", label: "to redo" };
  if (cycle.status === "cancelled") return { tone: "bad", mark: "\u25A0", label: "stopped" };
  if (cycle.status === "paused") return { tone: "bad", mark: "\u2016", label: "paused" };
  if (cycle.status === "awaiting_approval") return { tone: "busy", mark: "?", label: "waiting" };
  return failures.length > 0 ? { tone: "bad", mark: "\u2715", label: "refused" } : { tone: "busy", mark: "\u2026", label: "at work" };
}
export function duration(seconds) {
  if (seconds === void 0) return "";
  if (seconds < 0.05) return "<0.1s";
  if (seconds < 9.95) return `${seconds.toFixed(1)}s`;
  const whole = Math.round(seconds);
  const [minutes, hours] = [Math.floor(whole / 60), Math.floor(whole / 3600)];
  if (hours >= 48) return `${Math.floor(hours / 24)}d ${hours % 24}h`;
  if (hours > 0) return `${hours}h ${minutes % 60}m`;
  return minutes > 0 ? `${minutes}m ${whole % 60}s` : `${whole}s`;
}
export function unitAnchor(index) {
  return `unit-${index + 1}`;
}
export function unitLink({ id }, index) {
  return html`<a class="id" href="#${unitAnchor(index)}">${id}</a>`;
}
export function coverageBar(percent, threshold) {
  return html`<span class="coverage ${percent < threshold ? "low" : "enough"}"><svg aria-hidden="true">
    <rect width="${percent}%" height="100%"/></svg>${percent}%</span>`;
}
