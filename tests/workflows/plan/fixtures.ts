export const DIR = 'docs/pre-dev/csv-export';

export const PRD = `# PRD: CSV export

## Problem

Accountants retype orders.

## Requirements

- **FR-001:** When a user exports, they get one row for each order.
- **FR-002:** If a field holds a comma, it is quoted.

## Out of scope

- FR-009: Excel files.
`;

export const TRD = '# TRD\n\nA `toCsv` function meets FR-001 and FR-002.\n';

export const TASKS = `# Tasks

## Task: T-002 - Quote fields

- **Requirements:** FR-002
- **Depends on:** T-001

- [ ] "a,b" is written in quotes (FR-002)

## Task: T-001 - Write rows

- **Requirements:** FR-001

- [ ] Two orders give two rows (FR-001)
`;
