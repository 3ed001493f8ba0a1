// The answers that a round has so far.
import fs from 'node:fs';
import { readAnswer, type Answer } from '../../agents/briefs/store.js';
import { answerSchema, type ReviewAnswer } from './answer.js';
import { reviewFile, type Round, type Seat } from './store.js';

export interface Reply extends Answer<ReviewAnswer> {
  reviewer: string;
  brief: string;
  /** The earlier findings that this brief asked about. */
  asked: string[];
  isSecondAsking: boolean;
}

/** Holds the id of the brief that asks a reviewer again. A file of its own, so that reading a status needs no lock. */
export function secondAskingFile(root: string, id: string, brief: string): string {
  return reviewFile(root, id, 'asked-again', brief);
}

/** A reviewer's briefs, each followed by its follow-up brief if there is one. */
export function briefsOf(root: string, id: string, { briefs }: Seat): string[] {
  return briefs.flatMap((brief) => {
    const file = secondAskingFile(root, id, brief);
    return fs.existsSync(file) ? [brief, fs.readFileSync(file, 'utf8')] : [brief];
  });
}

/** In the order of arrival, so that a late answer renumbers nothing. */
export function repliesOf(root: string, id: string, { seats }: Round): Reply[] {
  const replies = seats.flatMap((seat) =>
    briefsOf(root, id, seat).flatMap((brief): Reply[] => {
      const answer = readAnswer(root, brief, answerSchema);
      const asked = brief === seat.briefs[0] ? seat.asked : [];
      return answer ? [{ ...answer, reviewer: seat.name, brief, asked, isSecondAsking: !seat.briefs.includes(brief) }] : [];
    }),
  );
  return replies.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}
