// Generated from scripts/workflows/pr/marker.ts by `npm run compile`. Do not edit.
const PREFIX = "<!-- ring:reply ";
export function markerFor(key) {
  return `${PREFIX}${key} -->`;
}
export function isRingReply({ viewerDidAuthor, body }) {
  return viewerDidAuthor && body.includes(PREFIX);
}
export function hasReply(posts, key) {
  return posts.some((post) => isRingReply(post) && post.body.includes(markerFor(key)));
}
