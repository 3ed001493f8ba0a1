// Each reply carries a hidden mark. GitHub itself then says what is posted, even after a request whose answer was lost.
import type { Post } from './github.js';

const PREFIX = '<!-- ring:reply ';

export function markerFor(key: string): string {
  return `${PREFIX}${key} -->`;
}

/** Anyone can type a mark, so it counts only in the user's own comments. */
export function isRingReply({ viewerDidAuthor, body }: Post): boolean {
  return viewerDidAuthor && body.includes(PREFIX);
}

export function hasReply(posts: Post[], key: string): boolean {
  return posts.some((post) => isRingReply(post) && post.body.includes(markerFor(key)));
}
