const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const property = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** One of GitHub's workflow commands. The escapes keep a file's name or text from becoming a command of its own. */
export function annotation(level: string, properties: Record<string, string | number | undefined>, message: string): string {
  const given = Object.entries(properties).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${property(String(value))}`));
  return `::${level} ${given.join(',')}::${data(message)}`;
}
