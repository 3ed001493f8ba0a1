// Generated from scripts/authoring/lint/types.ts by `npm run compile`. Do not edit.
/** An error means that Claude Code drops, cuts or misreads something, or that a reference leads nowhere. */
export type Severity = 'error' | 'warning' | 'info';
/** `claude-code` allows Claude Code's keys. `agentskills` holds skills to the portable Agent Skills spec. */
export type Profile = 'claude-code' | 'agentskills';
export interface Finding {
    rule: string;
    severity: Severity;
    /** Relative to the working folder, with `/`. */
    file: string;
    /** From 1. */
    line: number;
    /** From 1, in UTF-16 code units. */
    column: number;
    /** The cause. */
    message: string;
    /** How to fix it. */
    mend: string;
    /** Whether the `fix` option fixes it. */
    fixable: boolean;
    /** Findings with the same number have one cause. Absent where no other finding shares it. */
    group?: number;
}
export interface LintOptions {
    /** What paths are relative to. The process's folder by default. */
    cwd?: string;
    profile?: Profile;
    /** The config file. By default, the nearest `ring-lint.json` at or above the linted marketplace. */
    config?: string;
    /** Also checks the documents that nothing loads, and the samples and old copies of skills. */
    allDocs?: boolean;
    /** Applies the safe fixes, and reports what remains. */
    fix?: boolean;
    /** Also requests the URLs that cannot be resolved offline. */
    online?: boolean;
    /** A git ref. A plugin that changed since then must have a new version. */
    since?: string;
    /** A file of known findings to leave out. */
    baseline?: string;
    /** Writes the present findings to the baseline file. */
    updateBaseline?: boolean;
}
export interface LintResult {
    findings: Finding[];
    summary: {
        /** The Markdown files and manifests that were checked. */
        files: number;
        errors: number;
        warnings: number;
        infos: number;
        fixed: number;
        /** Left out by an inline comment. */
        suppressed: number;
        /** Left out by the baseline. */
        baselined: number;
    };
}
